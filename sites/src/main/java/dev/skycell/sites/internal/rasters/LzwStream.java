package dev.skycell.sites.internal.rasters;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** Undoes TIFF's LZW (TIFF 6.0, section 13): codes of 9 to 12 bits, highest bit first. */
final class LzwStream extends InputStream {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int FIRST_FREE = 258;
  private static final int NARROWEST = 9;
  private static final int WIDEST = 12;
  private static final int CODES = 1 << WIDEST;

  private final InputStream in;
  private final byte[] input = new byte[8192];
  private int inputAt;
  private int inputEnd;
  private int bits;
  private int bitCount;

  /** A code's string is its prefix's string, and then its suffix. */
  private final int[] prefixes = new int[CODES];

  private final byte[] suffixes = new byte[CODES];
  private int free = FIRST_FREE;
  private int width = NARROWEST;
  private int previous = CLEAR;

  /** The last string, which ends where the array does and is handed out from {@code at}. */
  private final byte[] string = new byte[CODES];

  private int at = CODES;
  private byte firstByte;

  LzwStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    return at < CODES || expand() ? string[at++] & 0xff : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && (at < CODES || expand())) {
      bytes[offset + count++] = string[at++];
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  /** Decodes the next string, and returns whether there is one. */
  private boolean expand() throws IOException {
    int code = previous == END ? END : nextCode();
    for (; code == CLEAR; code = nextCode()) {
      free = FIRST_FREE;
      width = NARROWEST;
      previous = CLEAR;
    }
    if (code == END) {
      previous = END;
      return false;
    }
    if (code > free || (code == free && previous == CLEAR)) {
      throw new ZipException("unknown LZW code");
    }
    int link = code;
    if (code == free) {
      // The code that is about to be defined: the last string, and its own first byte.
      string[--at] = firstByte;
      link = previous;
    }
    for (; link >= FIRST_FREE; link = prefixes[link]) {
      string[--at] = suffixes[link];
    }
    firstByte = (byte) link;
    string[--at] = firstByte;
    if (previous != CLEAR && free < CODES) {
      prefixes[free] = previous;
      suffixes[free++] = firstByte;
      // TIFF widens its codes one code sooner than it must.
      width += free + 1 == 1 << width && width < WIDEST ? 1 : 0;
    }
    previous = code;
    return true;
  }

  private int nextCode() throws IOException {
    while (bitCount < width) {
      if (inputAt >= inputEnd) {
        inputAt = 0;
        inputEnd = in.read(input);
        if (inputEnd <= 0) {
          return END;
        }
      }
      bits = (bits << Byte.SIZE) | (input[inputAt++] & 0xff);
      bitCount += Byte.SIZE;
    }
    bitCount -= width;
    return (bits >>> bitCount) & ((1 << width) - 1);
  }
}
