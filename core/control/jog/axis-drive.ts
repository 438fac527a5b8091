import { durationOf, profileOf, progressAfter } from '#core/motion/profile';

/** Drives one axis towards a target that may change at any moment. Speeds are mm/s. */
export class AxisDrive {
  position: number;
  target: number;
  velocity = 0;
  private readonly acceleration: number;

  constructor(position: number, acceleration: number) {
    this.position = this.target = position;
    this.acceleration = acceleration;
  }

  get isAtRest(): boolean {
    return this.velocity === 0 && this.position === this.target;
  }

  /** Stops as soon as the axis can, and never beyond where it was going. */
  brake(): void {
    const heading = Math.sign(this.velocity);
    const ahead = (this.target - this.position) * heading;
    if (ahead > 0 && ahead <= this.brakingDistance) return;
    this.target = this.position + heading * this.brakingDistance;
  }

  advance(seconds: number, cruise: number): void {
    if (this.isAtRest) return;
    const heading = Math.sign(this.velocity || this.target - this.position);
    const ahead = (this.target - this.position) * heading;
    // A target behind the axis, or too near to stop at, is come back to after braking.
    const length = Math.max(ahead, this.brakingDistance);
    const { acceleration } = this;
    const profile = profileOf({ length, acceleration }, Math.abs(this.velocity), cruise, 0);
    if (durationOf(profile) > seconds) {
      const { distance, speed } = progressAfter(profile, seconds);
      this.position += heading * distance;
      this.velocity = heading * speed;
    } else {
      this.position = length - ahead < 1e-9 ? this.target : this.position + heading * length;
      this.velocity = 0;
    }
  }

  private get brakingDistance(): number {
    return this.velocity ** 2 / (2 * this.acceleration);
  }
}
