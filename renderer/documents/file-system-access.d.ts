// The parts of the File System Access API that only Chromium has, and TypeScript's DOM lacks.

interface FilePickerOptions {
  readonly suggestedName?: string;
  readonly types?: readonly { description: string; accept: Record<string, string[]> }[];
}

interface Window {
  showOpenFilePicker?(options: FilePickerOptions): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker?(options: FilePickerOptions): Promise<FileSystemFileHandle>;
}

interface FileSystemHandle {
  requestPermission?(): Promise<PermissionState>;
}

interface DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}
