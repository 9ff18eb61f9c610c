package dev.skycell.scenario;

import dev.skycell.internal.settings.Setting;

/**
 * The drones' endurance and speeds, and how long the crew takes between sorties.
 *
 * @param hoverMinutes how long it hovers on one charge, with its payload
 * @param speedMps its speed along the ground
 * @param climbMps how fast it climbs
 * @param descentMps how fast it descends
 * @param transitPower its power on the way, as a multiple of that in a hover
 * @param reserve the share of a charge that is left on landing
 * @param handoverMinutes how long it stays after the next aircraft has arrived
 * @param swapMinutes how long it is on the ground between sorties
 * @param chargeMinutes how long a battery takes to charge
 */
public record Aircraft(
    double hoverMinutes,
    double speedMps,
    double climbMps,
    double descentMps,
    double transitPower,
    double reserve,
    double handoverMinutes,
    double swapMinutes,
    double chargeMinutes) {

  /** Checks the values. */
  public Aircraft {
    Setting.HOVER_MINUTES.check(hoverMinutes);
    Setting.SPEED.check(speedMps);
    Setting.CLIMB.check(climbMps);
    Setting.DESCENT.check(descentMps);
    Setting.TRANSIT_POWER.check(transitPower);
    Setting.RESERVE.check(reserve);
    Setting.HANDOVER_MINUTES.check(handoverMinutes);
    Setting.SWAP_MINUTES.check(swapMinutes);
    Setting.CHARGE_MINUTES.check(chargeMinutes);
  }

  /** Creates an aircraft whose other figures are the defaults. */
  public Aircraft(double hoverMinutes) {
    this(
        hoverMinutes,
        Setting.SPEED.usualNumber(),
        Setting.CLIMB.usualNumber(),
        Setting.DESCENT.usualNumber(),
        Setting.TRANSIT_POWER.usualNumber(),
        Setting.RESERVE.usualNumber(),
        Setting.HANDOVER_MINUTES.usualNumber(),
        Setting.SWAP_MINUTES.usualNumber(),
        Setting.CHARGE_MINUTES.usualNumber());
  }
}
