package dev.skycell.sites.internal.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Counts what in a stream is well-formed UTF-8 beyond ASCII, and what is not. */
final class Utf8Survey {
  private static final int SAMPLE_BYTES = 1 << 16;

  private final ByteArrayOutputStream sample = new ByteArrayOutputStream();
  private long valid;
  private long invalid;
  private long line = 1;
  private long firstInvalidLine;
  private int pending;

  Utf8Survey(InputStream in) throws IOException {
    byte[] buffer = new byte[1 << 16];
    int previous = 0;
    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
      long before = invalid;
      for (int i = 0; i < count; i++) {
        int b = buffer[i];
        if (b < 0 || pending > 0) {
          accept(b & 0xff);
        }
        line += b == '\r' || (b == '\n' && previous != '\r') ? 1 : 0;
        previous = b;
      }
      if (invalid > before && sample.size() < SAMPLE_BYTES) {
        sample.write(buffer, 0, count);
      }
    }
    if (pending > 0) {
      reject();
    }
  }

  private void accept(int b) {
    if (pending > 0 && b >= 0x80 && b < 0xc0) {
      valid += --pending == 0 ? 1 : 0;
      return;
    }
    if (pending > 0 || b < 0xc2 || b > 0xf4) {
      reject();
    }
    pending = b < 0xc2 || b > 0xf4 ? 0 : b < 0xe0 ? 1 : b < 0xf0 ? 2 : 3;
  }

  private void reject() {
    firstInvalidLine = invalid++ == 0 ? line : firstInvalidLine;
  }

  long valid() {
    return valid;
  }

  long invalid() {
    return invalid;
  }

  long firstInvalidLine() {
    return firstInvalidLine;
  }

  /** Returns stretches of the stream that are not UTF-8. */
  byte[] sample() {
    return sample.toByteArray();
  }
}
