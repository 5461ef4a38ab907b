/** The one of the known names that a key was most likely meant to be. Letter case counts for nothing. */
export function meantBy(key: string, known: readonly string[]): string | undefined {
  const typed = key.toLowerCase().replace(/[^a-z\d]/g, "");
  return known.find((name) => {
    const lower = name.toLowerCase();
    const slips = lower.length < 10 ? 1 : 2;
    return isWithin(slips, typed, lower) || (typed.length >= 10 && lower.endsWith(typed));
  });
}

/** Whether so many letters added, dropped, changed or swapped make one text of the other. */
function isWithin(slips: number, a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length && same === b.length) return true;
  const after = (inA: number, inB: number) => isWithin(slips - 1, a.slice(same + inA), b.slice(same + inB));
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return slips > 0 && (after(1, 0) || after(0, 1) || after(1, 1) || (isSwap && after(2, 2)));
}
