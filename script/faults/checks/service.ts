export const serviceChecks = [
  {
    rule: "",
    claim: "no process died by itself, and no two held one number",
    async verify({ seen, crashes, conflicts }) {
      const twice = conflicts > 0 ? [`a number was opened twice, ${conflicts} times`] : [];
      return [seen.faults.length, [...crashes, ...twice]];
    },
  },
  {
    rule: "",
    claim: "no fair request was refused, and all work was finished",
    async verify({ seen }) {
      return [seen.guests.length, seen.errors];
    },
  },
];
