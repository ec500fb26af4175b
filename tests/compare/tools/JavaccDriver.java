import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import org.javacc.jjtree.JJTree;
import org.javacc.parser.JavaCCGlobals;
import org.javacc.parser.Main;
import org.javacc.parser.NormalProduction;
import org.javacc.parser.Options;

/**
 * Runs JavaCC, after JJTree for a .jjt file. A request is `FILE OUTPUT_FOLDER`. The answer has what they printed, and
 * for each production its place and the productions that JavaCC found at its left edge.
 */
public class JavaccDriver {
  public static void main(String[] arguments) throws Exception {
    Requests.serve(fields -> judge(fields.get(0), fields.get(1)));
  }

  private static Object judge(String file, String output) throws ReflectiveOperationException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true));
    System.setErr(System.out);
    Main.reInitAll();
    // JavaCC keeps the language of the last grammar.
    Options.language = Options.Language.java;
    int status = 0;
    try {
      if (file.endsWith(".jjt")) {
        status = new JJTree().main(new String[] {"-OUTPUT_DIRECTORY=" + output, "-OUTPUT_FILE=tree.jj", file});
        file = new File(output, "tree.jj").getPath();
        // These marks make JavaCC give lines of the .jjt file, and wrong ones for what JJTree has added.
        if (status == 0) {
          String text = Files.readString(Path.of(file), ISO_8859_1);
          Files.writeString(Path.of(file), text.replaceAll("/\\*@[be]gen[^*]*\\*/", " "), ISO_8859_1);
        }
      }
      if (status == 0) status = Main.mainProgram(new String[] {"-OUTPUT_DIRECTORY=" + output, file});
    } catch (Exception | Error thrown) {
      System.out.println("Thrown: " + thrown);
      status = 1;
    }
    Method leftExpansions = NormalProduction.class.getDeclaredMethod("getLeftExpansions");
    leftExpansions.setAccessible(true);
    List<Object> rules = new ArrayList<>();
    for (NormalProduction rule : JavaCCGlobals.bnfproductions) {
      NormalProduction[] edge = (NormalProduction[]) leftExpansions.invoke(rule);
      List<String> leftmost = Arrays.stream(edge).filter(Objects::nonNull).map(NormalProduction::getLhs).toList();
      rules.add(Map.of("name", rule.getLhs(), "line", rule.getLine(), "column", rule.getColumn(), "leftmost", leftmost));
    }
    return Map.of("status", status, "printed", printed.toString(), "rules", rules);
  }
}
