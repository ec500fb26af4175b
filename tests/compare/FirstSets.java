import org.antlr.v4.Tool;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.Rule;

/** Prints FIRST of each parser rule from ANTLR's own ATN. Usage: FirstSets LIBRARY_FOLDER GRAMMAR */
public class FirstSets {
  public static void main(String[] arguments) {
    Tool tool = new Tool(new String[] {"-lib", arguments[0]});
    tool.inputDirectory = new java.io.File(arguments[1]).getParentFile();
    Grammar grammar = tool.createGrammar(tool.parseGrammar(arguments[1]));
    grammar.fileName = arguments[1];
    tool.process(grammar, false);
    if (tool.getNumErrors() > 0) System.exit(1);

    // A token is printed with its name and its literal, since a grammar can use either.
    for (int type = 1; type <= grammar.getMaxTokenType(); type++) {
      System.out.println("token\t" + type + "\t" + grammar.getTokenName(type) + "\t" + grammar.getTokenDisplayName(type));
    }
    ATN atn = grammar.getATN();
    for (Rule rule : grammar.rules.values()) {
      StringBuilder line = new StringBuilder("rule\t" + rule.name);
      for (int type : atn.nextTokens(atn.ruleToStartState[rule.index]).toList()) {
        line.append('\t').append(type == Token.EPSILON ? "empty" : type == Token.EOF ? "$end" : type);
      }
      System.out.println(line);
    }
  }
}
