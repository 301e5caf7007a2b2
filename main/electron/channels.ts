/** Carries the bridge's messages, both ways. */
export const BRIDGE_CHANNEL = 'bridge';

/** Only the preload script sends on this one, so the page cannot make up a path. */
export const NAME_FILE_CHANNEL = 'name-file';
