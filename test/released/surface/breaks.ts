/**
 * A surface has a part for each action, command and so on. A part `offers` named values, which must stay, and
 * `demands` things of its caller, which must not grow beyond what the released caller gave or was `granted`.
 */
export function breaksBetween(released, today) {
  const breaks = [];
  for (const [name, { offers, demands = [], granted = [] }] of Object.entries(released)) {
    const part = today[name];
    if (!part) {
      breaks.push(`${name} is gone`);
      continue;
    }
    for (const [key, value] of Object.entries(offers)) {
      if (!(key in part.offers)) breaks.push(`${name}: ${key} is gone`);
      else if (part.offers[key] !== value) {
        breaks.push(`${name}: ${key} was ${value}, and is ${part.offers[key]}`);
      }
    }
    for (const demand of part.demands ?? []) {
      if (!demands.includes(demand) && !granted.includes(demand)) breaks.push(`${name} now needs ${demand}`);
    }
  }
  return breaks;
}
