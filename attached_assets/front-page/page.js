// The page is whole without this script, which only saves typing the access code twice.
document.querySelector("#sign-in").addEventListener("submit", () => {
  sessionStorage.setItem("typed-code", document.querySelector("#code").value);
});
