package org.sunkeeper.analytics.alarms;

import org.sunkeeper.analytics.Internal;

/** Whether an episode is worth an alarm of its own, or why not. */
@Internal
public enum LossVerdict {
  WORTH_A_VISIT,
  BELOW_FLOOR,
  /** One occurrence of a pattern. */
  RECURRING,
  /** It goes on, but so far it is like those that pass by themselves at this array. */
  USUAL_SO_FAR,
  BY_DESIGN
}
