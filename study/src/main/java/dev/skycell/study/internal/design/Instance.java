package dev.skycell.study.internal.design;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * One scenario of a study.
 *
 * @param combination its settings
 * @param replication which draw of those settings it is, from 1
 * @param studySeed the seed of the whole study
 */
public record Instance(Combination combination, int replication, long studySeed) {
  /**
   * Returns a seed that depends on nothing else in the study. Radio settings are left out, so a
   * sweep over them compares the same crowds. It has 48 bits, which a spreadsheet shows without
   * rounding.
   */
  public long seed() {
    StringBuilder key = new StringBuilder().append(studySeed).append(';').append(replication);
    combination
        .values()
        .forEach(
            (setting, value) ->
                key.append(setting.shapesTheDraw() ? ";" + setting.label() + "=" + value : ""));
    return ByteBuffer.wrap(sha256().digest(key.toString().getBytes(StandardCharsets.UTF_8)))
            .getLong()
        >>> 16;
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
