package dev.skycell.cli;

import dev.skycell.Skycell;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.knapsack.SolverException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command, which turns every failure into one message and an exit status. */
@Command(
    name = "skycell",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = SkycellCommand.Version.class,
    description =
        "Places a drone base station, picks its backhaul and sells its rates for the most profit.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  skycell solve examples/festival.json -o plan.html",
      "  skycell serve",
      "  skycell study --out results",
      "  skycell solve --help",
      "",
      "Exit status: 0 done, 1 a check failed, 2 bad usage or input, 3 a backend or internal failure."
    })
final class SkycellCommand {
  private SkycellCommand() {}

  /** Returns the parser for these arguments. With none, it has every command. */
  static CommandLine commandLine(Context context, String... arguments) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("solve", () -> new SolveCommand(context).spec);
    commands.put("serve", () -> new ServeCommand(context).spec);
    commands.put("verify", () -> new VerifyCommand(context).spec);
    commands.put("crosscheck", () -> new CrosscheckCommand(context).spec);
    commands.put("knapsack", () -> new KnapsackCommand(context));
    commands.put("generate", () -> new GenerateCommand(context).spec);
    commands.put("study", () -> new StudyCommand(context).spec);
    commands.put("solvers", () -> new SolversCommand(context));
    commands.put("completion", () -> new CompletionCommand(context));
    commands.put("help", CommandLine.HelpCommand::new);
    if (arguments.length > 0
        && commands.containsKey(arguments[0])
        && !List.of("completion", "help").contains(arguments[0])) {
      // Reading the other commands' annotations would cost start-up time.
      commands.keySet().retainAll(Set.of(arguments[0]));
    }
    CommandLine line = new CommandLine(new SkycellCommand());
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    line.setOut(context.out()).setErr(context.err()).setExpandAtFiles(false);
    line.setParameterExceptionHandler((e, given) -> misuse(context, e));
    line.setExecutionExceptionHandler((e, command, parsed) -> failure(context, e));
    return line;
  }

  static int run(Context context, String... arguments) {
    CommandLine line = commandLine(context, arguments);
    ClassLoader withoutPlugins = Thread.currentThread().getContextClassLoader();
    try {
      int status = line.execute(arguments);
      if (context.out().checkError() && status == Exit.DONE) {
        context.tell(Notice.error("standard output could not be written"));
        return Exit.FAILURE;
      }
      return status;
    } catch (OutOfMemoryError | StackOverflowError | LinkageError | AssertionError e) {
      return failure(context, e);
    } finally {
      Thread.currentThread().setContextClassLoader(withoutPlugins);
    }
  }

  private static int misuse(Context context, ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (command.getParent() == null && !(e instanceof UnmatchedArgumentException)) {
      command.usage(context.err());
      return Exit.BAD_INPUT;
    }
    context.tell(Notice.error(String.valueOf(e.getMessage())));
    UnmatchedArgumentException.printSuggestions(e, context.err());
    context.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT;
  }

  /** Says what went wrong, and returns the exit status for it. */
  static int failure(Context context, Throwable thrown) {
    // picocli wraps an Error from a command that is a method, as merge is.
    Throwable e =
        thrown instanceof CommandLine.ExecutionException && thrown.getCause() instanceof Error error
            ? error
            : thrown;
    if (context.environment().containsKey("SKYCELL_DEBUG")) {
      e.printStackTrace(context.err());
    }
    if (e instanceof IllegalArgumentException || e instanceof SolverException) {
      context.tell(
          e instanceof InputException fault
              ? fault.notice()
              : Notice.error(String.valueOf(e.getMessage())));
      return e instanceof SolverException ? Exit.FAILURE : Exit.BAD_INPUT;
    }
    context.tell(
        Notice.error(
            e instanceof OutOfMemoryError
                ? "out of memory; give Java more, as with JAVA_OPTS=-Xmx4g"
                : "internal failure: " + e + "; SKYCELL_DEBUG=1 shows where"));
    return Exit.FAILURE;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"skycell " + Skycell.version()};
    }
  }
}
