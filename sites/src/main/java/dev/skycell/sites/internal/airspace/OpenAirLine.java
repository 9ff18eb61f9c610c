package dev.skycell.sites.internal.airspace;

import dev.skycell.formats.site.LatLon;
import dev.skycell.sites.internal.text.Text;

/** Reads the numbers and positions that follow an OpenAir command, from left to right. */
final class OpenAirLine {
  private static final String POSITION = "a position such as 46:58:48 N 008:58:48 E";

  private final String text;
  private int at;

  OpenAirLine(String text) {
    this.text = text;
  }

  /** Reads degrees, with or without minutes and seconds, of which the last may have decimals. */
  LatLon position() {
    double lat = angle('N', 'S', 90);
    return new LatLon(lat, angle('E', 'W', 180));
  }

  private double angle(char positive, char negative, double most) {
    skip(" \t,");
    double degrees = unsigned(POSITION);
    for (int per = 60; per <= 3600 && peek() == ':'; per *= 60) {
      at++;
      skip(" ");
      double part = unsigned(POSITION);
      // Rounding leaves 60 seconds in published files.
      if (part > 60) {
        throw expected("minutes and seconds of at most 60");
      }
      degrees += part / per;
    }
    skip(" \t");
    char side = Character.toUpperCase(peek());
    if ((side != positive && side != negative) || degrees > most) {
      throw expected(POSITION);
    }
    at++;
    return side == positive ? degrees : -degrees;
  }

  double number() {
    skip(" \t,");
    double sign = peek() == '-' ? -1 : 1;
    at += peek() == '-' || peek() == '+' ? 1 : 0;
    return sign * unsigned("a number");
  }

  private double unsigned(String wanted) {
    double value = 0;
    double scale = 0;
    int digits = 0;
    for (char c = peek(); (c >= '0' && c <= '9') || (c == '.' && scale == 0); c = peek()) {
      at++;
      if (c == '.') {
        scale = 1;
      } else {
        value = 10 * value + (c - '0');
        scale *= 10;
        digits++;
      }
    }
    if (digits == 0 || digits > 30) {
      throw expected(wanted);
    }
    return scale == 0 ? value : value / scale;
  }

  /** Fails if anything but a comment is left. */
  void end() {
    skip(" \t");
    if (at < text.length() && "*;#".indexOf(peek()) < 0) {
      throw expected("nothing more after " + Text.quote(text.substring(0, at).strip()));
    }
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\n';
  }

  private void skip(String characters) {
    while (characters.indexOf(peek()) >= 0) {
      at++;
    }
  }

  private IllegalArgumentException expected(String wanted) {
    return new IllegalArgumentException(
        "expected " + wanted + ", but found " + Text.quote(text) + "; correct the line");
  }
}
