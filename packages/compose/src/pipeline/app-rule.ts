import type { Level, Threshold } from "@logseam/core";
import { contextRules, isRuledOn } from "@logseam/core/internal";
import { allows, epoch, ruleFor } from "@logseam/core/protocol";
import type { Holder } from "@logseam/runtime";
import type { Deliver } from "./deliver.js";

/**
 * Takes the direct calls that are below their logger's level. A call that a level rule for the name `app` allows is
 * written at once, and any other goes to `holder`, which comes from `debugOnError`.
 */
export function followingAppRule(
  holder: Holder | undefined,
  deliver: Deliver | undefined,
  count: (() => void) | undefined,
): Holder {
  // `shows` runs for every disabled call, so the rule is looked up again only when the epoch has changed.
  let checkedAt = -1;
  let rule: Threshold | undefined;
  const shows = (level: Level): boolean => {
    if (checkedAt !== epoch()) [checkedAt, rule] = [epoch(), ruleFor("app")];
    return (rule !== undefined && allows(rule, level)) || (contextRules() !== undefined && isRuledOn("app", level));
  };
  return {
    shows,
    holds: (level) => shows(level) || (holder !== undefined && level !== "error" && holder.holds(level)),
    hold(record, write) {
      const counted: typeof write = (held) => {
        count?.();
        return write(held);
      };
      if (!shows(record.level)) holder?.hold(record, counted);
      else if (deliver) deliver(() => counted(record));
      else counted(record);
    },
    release: () => holder?.release(),
  };
}
