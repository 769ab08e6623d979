// The line under the toolbar, which says what has just happened to the script.
import { type Action, button, element, part } from "./dom";

const banner = part("banner", HTMLElement);

export function announce(text: string, ...actions: Action[]): void {
  banner.replaceChildren(element("span", "", text), ...actions.map(button), button({ label: "Dismiss", act: dismiss }));
}

export function dismiss(): void {
  banner.replaceChildren();
}
