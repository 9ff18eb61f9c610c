package dev.skycell.cli;

import dev.skycell.planning.internal.Request;
import java.io.FileDescriptor;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Runs the command line as a process. */
public final class Main {
  private Main() {}

  /** Runs a command, and exits with its status. */
  public static void main(String[] arguments) {
    Interruption interruption = new Interruption();
    if (arguments.length > 0 && arguments[0].equals("solve")) {
      WarmUp.start(interruption);
    }
    boolean terminal = Boolean.getBoolean("skycell.terminal");
    Context context =
        new Context(
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            System.getenv(),
            terminal,
            interruption,
            Request.ANALYSIS_TIME);
    System.exit(SkycellCommand.run(context, arguments));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    Charset local = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
    return new PrintWriter(
        new OutputStreamWriter(
            new StandardStream(stream),
            local.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : local),
        true);
  }
}
