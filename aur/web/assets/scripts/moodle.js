// Asking Moodle what it holds now, which SCORM has no way to do.
//
// Its API answers from a copy that is made as the page opens, and says that a commit went well when the network is
// down. The page of its player has that copy, so fetching the page again gives the data as they are on the server.
const CALL = "M.scorm_api.init(Y, ";
export const PATIENCE = 20_000; // milliseconds

// What the player starts its API with, or nothing if this is some other page.
function launchIn(html) {
  const start = html.indexOf(CALL);
  if (start < 0) return undefined;
  const line = html.slice(start + CALL.length).split("\n", 1)[0];
  for (const { index } of line.matchAll(/\);/g)) {
    try {
      const given = JSON.parse(`[${line.slice(0, index)}]`);
      const [data, activity, sco, attempt] = [given[0], given[7], given[10], given[11]];
      return data[sco] && { values: data[sco], activity, sco, attempt: String(attempt) };
    } catch {} // that `);` is inside a string
  }
}

// A function that gives the SCORM values by their names, or nothing if Moodle does not tell. It throws if Moodle cannot
// be reached, or has logged the student out. On any other platform there is no such function.
export function readerFor(host, onResponse) {
  if (!host.location.pathname.endsWith("/mod/scorm/player.php")) return undefined;
  const own = launchIn([...host.document.scripts].map((script) => script.text).join("\n"));
  if (!own) return undefined;
  const address = new URL("player.php", host.location);
  // A preview starts no new attempt, and `popup` leaves out the rest of the course's page.
  address.search = new URLSearchParams({ a: own.activity, scoid: own.sco, mode: "browse", display: "popup" });
  let isOfAnotherAttempt = false;
  return async () => {
    if (isOfAnotherAttempt) return undefined;
    const response = await fetch(address, {
      cache: "no-store",
      redirect: "error",
      signal: AbortSignal.timeout(PATIENCE),
    });
    onResponse(response);
    if (!response.ok) throw new Error(response.statusText);
    const now = launchIn(await response.text());
    if (now && now.values["cmi.core.student_id"] !== own.values["cmi.core.student_id"]) throw new Error("another user");
    // With previews off and new attempts forced, asking may itself start one. It is not asked again.
    isOfAnotherAttempt = Boolean(now) && now.attempt !== own.attempt;
    return isOfAnotherAttempt ? undefined : now?.values;
  };
}
