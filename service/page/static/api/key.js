// The API key, which is asked for when the service wants one and kept for this tab alone.

import { byId } from "../dom.js";
import { t } from "../language.js";

let asking = null;

export const storedKey = () => sessionStorage.getItem("key");

export const keyHeaders = () => (storedKey() ? { Authorization: `Bearer ${storedKey()}` } : {});

/** Whether a key was given. Calls that are refused together share one question. */
export function askForKey(reason = storedKey() ? "key.refused" : "key.needed") {
  asking ??= new Promise((resolve) => {
    const [dialog, input] = [byId("key-dialog"), byId("key")];
    byId("change-key").hidden = false;
    byId("key-reason").textContent = t(reason);
    dialog.returnValue = "";
    dialog.onclose = () => {
      const isGiven = dialog.returnValue === "use";
      if (isGiven) sessionStorage.setItem("key", input.value.trim());
      input.value = "";
      asking = null;
      resolve(isGiven);
    };
    dialog.showModal();
  });
  return asking;
}
