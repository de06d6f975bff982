export const serviceChecks = [
  {
    rule: "",
    claim: "no process died by itself, and no two held one number",
    async judge({ told, deaths, conflicts }) {
      const twice = conflicts > 0 ? [`a number was opened twice, ${conflicts} times`] : [];
      return [told.faults.length, [...deaths, ...twice]];
    },
  },
  {
    rule: "",
    claim: "no fair request was refused, and all work was finished",
    async judge({ told }) {
      return [told.guests.length, told.mishaps];
    },
  },
];
