package org.faceplate.shell;

import java.io.IOException;
import java.util.List;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.utils.NonBlockingReader;

/**
 * A terminal that one command has to itself. Only this class needs JLine, which both consoles
 * bring.
 */
final class RawTerminal implements AutoCloseable {
  /** What is typed, as far as it means anything here. */
  enum Key {
    NONE,
    UP,
    DOWN,
    RIGHT,
    LEFT,
    ENTER,
    BACK,
    NEXT,
    QUIT
  }

  private static final int ESCAPE = 27;

  /** An arrow key sends Escape and then more; Escape itself is followed by silence. */
  private static final long SEQUENCE_MILLIS = 50;

  private final Terminal terminal;
  private final Attributes before;
  private List<String> drawn = List.of();

  RawTerminal(Object jlineTerminal) {
    terminal = (Terminal) jlineTerminal;
    before = terminal.enterRawMode();
    // Ctrl-C comes as a key. As a signal it would bring the prompt back before the terminal is
    // restored.
    Attributes raw = terminal.getAttributes();
    raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
    terminal.setAttributes(raw);
    write("\033[?1049h\033[?25l\033[?7l");
  }

  /** Returns whether a session's terminal can move its cursor. */
  static boolean canDraw(Object jlineTerminal) {
    return !((Terminal) jlineTerminal).getType().startsWith(Terminal.TYPE_DUMB);
  }

  /** Replaces what is on the screen, if it differs. What does not fit is left out. */
  void draw(List<String> lines) {
    List<String> fitting =
        lines.stream().limit(terminal.getHeight() > 0 ? terminal.getHeight() : 24).toList();
    if (!fitting.equals(drawn)) {
      drawn = fitting;
      write("\033[H" + String.join("\033[K\r\n", fitting) + "\033[J");
    }
  }

  Key read(long patienceMillis) throws IOException {
    return switch (terminal.reader().read(patienceMillis)) {
      case NonBlockingReader.EOF, 'q', 3, 4 -> Key.QUIT;
      case '\r', '\n' -> Key.ENTER;
      case '\t' -> Key.NEXT;
      case ESCAPE -> afterEscape();
      default -> Key.NONE;
    };
  }

  @Override
  public void close() {
    // An interrupted thread could not write.
    boolean interrupted = Thread.interrupted();
    write("\033[?7h\033[?25h\033[?1049l");
    terminal.setAttributes(before);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private Key afterEscape() throws IOException {
    int next = terminal.reader().peek(SEQUENCE_MILLIS);
    if (next != '[' && next != 'O') {
      return Key.BACK;
    }
    terminal.reader().read();
    return switch (terminal.reader().read(SEQUENCE_MILLIS)) {
      case 'A' -> Key.UP;
      case 'B' -> Key.DOWN;
      case 'C' -> Key.RIGHT;
      case 'D' -> Key.LEFT;
      default -> Key.NONE;
    };
  }

  private void write(String text) {
    terminal.writer().print(text);
    terminal.flush();
  }
}
