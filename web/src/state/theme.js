import { effect, signal } from '@preact/signals-core';

export const THEMES = /** @type {const} */ (['auto', 'light', 'dark', 'projector']);
const STORAGE_KEY = 'bosegas-theme';

export const themeChoice = signal('auto');

/** The theme in force. It changes after the document has, so its readers see the new colours. */
export const theme = signal('light');

/** Ignores a name that is no theme. @param {string | null} name */
export function useTheme(name) {
  if (THEMES.some((known) => known === name)) themeChoice.value = String(name);
}

/** Also remembers it on this device. @param {string} name */
export function chooseTheme(name) {
  useTheme(name);
  try {
    localStorage.setItem(STORAGE_KEY, name);
  } catch {
    // Storage is barred in some iframes and private windows; the choice then lasts for this visit.
  }
}

export function startTheme() {
  const query = matchMedia('(prefers-color-scheme: dark)');
  const prefersDark = signal(query.matches);
  query.addEventListener('change', () => (prefersDark.value = query.matches));
  try {
    useTheme(localStorage.getItem(STORAGE_KEY));
  } catch {
    // As above.
  }
  effect(() => {
    const automatic = prefersDark.value ? 'dark' : 'light';
    const name = themeChoice.value === 'auto' ? automatic : themeChoice.value;
    document.documentElement.dataset.theme = name;
    theme.value = name;
  });
}
