/** What only the desktop application can do for a station. */
export interface DesktopServices {
  /** Empty when the dialog is cancelled. */
  chooseFilesToImport(): Promise<readonly string[]>;
  /** Undefined when the dialog is cancelled. */
  chooseExportPath(fileName: string): Promise<string | undefined>;
  showFolder(path: string): Promise<void>;
  /** Keeps the computer from sleeping until the function that it returns is called. */
  keepAwake(): () => void;
}
