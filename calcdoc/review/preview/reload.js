// Reloads the page when there is a newer edition, and keeps the reader's place in it.
(async () => {
  const { edition } = document.currentScript.dataset;
  const place = sessionStorage.getItem("place");
  sessionStorage.removeItem("place");
  if (place !== null) {
    const goBack = () => scrollTo({ top: Number(place), behavior: "instant" });
    goBack();
    addEventListener("load", () => document.fonts.ready.then(goBack));
  }
  for (;;) {
    const answer = await fetch(`/?after=${edition}`).catch(() => null);
    if (answer?.status === 205) break;
    if (answer?.status !== 204) await new Promise((retry) => setTimeout(retry, 1000));
  }
  sessionStorage.setItem("place", scrollY);
  history.scrollRestoration = "manual";
  location.reload();
})();
