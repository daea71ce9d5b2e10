// Answers for javac's scanner, as language.program describes. Offsets are in UTF-16 units.

import com.sun.tools.javac.file.JavacFileManager;
import com.sun.tools.javac.parser.JavaTokenizer;
import com.sun.tools.javac.parser.ScannerFactory;
import com.sun.tools.javac.parser.Tokens.Comment;
import com.sun.tools.javac.parser.Tokens.Comment.CommentStyle;
import com.sun.tools.javac.parser.Tokens.Token;
import com.sun.tools.javac.util.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;
import java.util.StringJoiner;

final class Scan extends JavaTokenizer {
  private final StringJoiner spans = new StringJoiner(",");
  private int tokens;

  private Scan(ScannerFactory factory, char[] text) {
    super(factory, text, text.length);
  }

  private void add(int start, int end, String kind) {
    spans.add("[" + start + "," + end + ",\"" + kind + "\"]");
  }

  @Override
  protected Comment processComment(int start, int end, CommentStyle style) {
    tokens++;
    add(start, end, "comment");
    return super.processComment(start, end, style);
  }

  private String read() {
    for (; ; tokens++) {
      Token token = readToken();
      switch (token.kind) {
        case ERROR -> {
          return "null";
        }
        case EOF -> {
          return "{\"tokens\":" + tokens + ",\"spans\":[" + spans + "]}";
        }
        case STRINGLITERAL, CHARLITERAL -> add(token.pos, token.endPos, "string");
        case INTLITERAL, LONGLITERAL, FLOATLITERAL, DOUBLELITERAL -> add(token.pos, token.endPos, "number");
        default -> {}
      }
    }
  }

  public static void main(String[] arguments) throws IOException {
    Context context = new Context();
    JavacFileManager.preRegister(context);
    ScannerFactory factory = ScannerFactory.instance(context);
    for (Scanner paths = new Scanner(System.in, "UTF-8"); paths.hasNextLine(); ) {
      // The scanner may overwrite the last character if it is a blank.
      String text = Files.readString(Path.of(paths.nextLine())) + "\n";
      System.out.println(new Scan(factory, text.toCharArray()).read());
    }
  }
}
