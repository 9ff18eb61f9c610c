package dev.skycell.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.function.IntConsumer;

/**
 * Catches the signals that ask a process to end. A shutdown hook could notice them too, but it can
 * only set the exit status by halting Java, which leaves every temporary file behind.
 */
final class Signals {
  private Signals() {}

  /**
   * Calls a handler, on a thread of its own and with the signal's number, in place of exiting. This
   * does nothing for a signal that the system lacks, or that Java was told to leave alone.
   */
  static void handle(String name, IntConsumer handler) {
    // Java keeps sun.misc.Signal for this purpose, but the compiler warns of any direct use.
    try {
      Class<?> signalType = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Object signal = signalType.getConstructor(String.class).newInstance(name);
      int number = (Integer) signalType.getMethod("getNumber").invoke(signal);
      InvocationHandler call =
          (proxy, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
              return method.invoke(handler, arguments);
            }
            handler.accept(number);
            return null;
          };
      signalType
          .getMethod("handle", signalType, handlerType)
          .invoke(
              null,
              signal,
              Proxy.newProxyInstance(
                  Signals.class.getClassLoader(), new Class<?>[] {handlerType}, call));
    } catch (ReflectiveOperationException ignored) {
      // The signal then ends the process at once, as it does before a search begins.
    }
  }
}
