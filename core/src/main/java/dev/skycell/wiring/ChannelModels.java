package dev.skycell.wiring;

import dev.skycell.radio.ChannelModel;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the channel models on a class path, as {@link Solvers} finds backends. */
public final class ChannelModels {

  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");

  private final List<ChannelModel> models = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  private ChannelModels(ClassLoader loader) {
    Services.load(ChannelModel.class, loader, "a channel model", this::add, faults);
  }

  private void add(ChannelModel model) {
    String skipped = "a channel model was skipped: " + model.getClass().getName();
    try {
      String name = model.name();
      if (NAME.matcher(name).matches()) {
        models.add(model);
      } else {
        faults.add(
            skipped + " has the name '" + name + "'; use lower-case letters, digits and hyphens");
      }
    } catch (RuntimeException e) {
      faults.add(skipped + " gave no name (" + e + ")");
    }
  }

  /** Finds the models with the calling thread's context class loader. */
  public static ChannelModels discover() {
    return discover(Services.contextLoader());
  }

  /** Finds the models that a class loader can see. One that is broken leaves the others working. */
  public static ChannelModels discover(ClassLoader loader) {
    return new ChannelModels(loader);
  }

  /** Returns their names, in order. */
  public List<String> names() {
    return models.stream().map(ChannelModel::name).distinct().sorted().toList();
  }

  /** Returns a sentence for each model that failed to load. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  /**
   * Returns the model with a name.
   *
   * @throws IllegalArgumentException if none has it, or several do
   */
  public ChannelModel get(String name) {
    List<ChannelModel> named = models.stream().filter(model -> model.name().equals(name)).toList();
    if (named.size() > 1) {
      throw new IllegalArgumentException(
          "two channel models have the name '"
              + name
              + "': "
              + named.get(0).getClass().getName()
              + " and "
              + named.get(1).getClass().getName()
              + "; remove or rename one");
    }
    if (named.isEmpty()) {
      throw new IllegalArgumentException(
          "channel model '"
              + name
              + "' is unknown; "
              + (models.isEmpty()
                  ? "add its jar as a plugin"
                  : "use one of " + String.join(", ", names()))
              + faults.stream().findFirst().map(fault -> ". Note that " + fault).orElse(""));
    }
    return named.get(0);
  }
}
