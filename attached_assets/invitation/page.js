// The page is whole without this script, which only keeps the countdown moving.
const countdown = document.querySelector("[data-starts]");

if (countdown) {
  const startsAt = Number(countdown.dataset.starts);
  const cells = countdown.querySelectorAll("b");
  const timer = setInterval(() => {
    const left = Math.floor((startsAt - Date.now()) / 1000);
    if (left < 0) {
      clearInterval(timer);
      countdown.querySelector("h2").textContent = countdown.dataset.begun;
      countdown.querySelector("[role=timer]").remove();
      return;
    }
    [left / 86400, (left / 3600) % 24, (left / 60) % 60, left % 60].forEach((count, index) => {
      cells[index].textContent = String(Math.floor(count)).padStart(2, "0");
    });
  }, 1000);
}
