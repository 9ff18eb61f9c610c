package dev.skycell.sites.internal.rasters;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.stream.ImageInputStreamImpl;

/** A file as the TIFF library wants it. The JDK's own such stream loads AWT's native library. */
final class SeekableFile extends ImageInputStreamImpl {
  private final long length;
  private final FileChannel channel;

  SeekableFile(Path file) throws IOException {
    length = Files.size(file);
    channel = FileChannel.open(file);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int count) throws IOException {
    int read = channel.read(ByteBuffer.wrap(bytes, offset, count), streamPos);
    streamPos += Math.max(0, read);
    return read;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void close() throws IOException {
    super.close();
    channel.close();
  }
}
