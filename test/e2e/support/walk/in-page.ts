import { languageAmong } from '#core/messages/languages';
import { setLanguage } from '#core/messages/set-language';
import { watchEffects, withhold } from './effects';
import { type Guide, type Outcome, Walk } from './walk';

declare global {
  function walkSoftkeys(guide: Guide): Promise<Outcome>;
}

watchEffects();
globalThis.walkSoftkeys = async (guide) => {
  setLanguage(languageAmong([document.documentElement.lang]));
  withhold(guide.withheld);
  // The page is still laid out, but no longer painted.
  document.body.style.opacity = '0';
  // A font that came late would change what fits.
  await Promise.all([...document.fonts].map((font) => font.load()));
  await document.fonts.ready;
  return new Walk(guide).run();
};
