import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.util.*;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.*;
import org.antlr.v4.runtime.atn.*;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.tool.*;
import org.antlr.v4.tool.ast.GrammarRootAST;

/**
 * Runs ANTLR up to and with code generation, and interprets the grammar that it read last. The requests are `judge FILE
 * OUTPUT_FOLDER`, `first`, `derive RULE SEED COUNT` and `parse RULE TEXT...`.
 */
public class AntlrDriver {
  private final List<Object> errors = new ArrayList<>();
  private boolean hasEmptyToken;
  private Grammar grammar;
  private Grammar lexerGrammar;

  public static void main(String[] arguments) throws Exception {
    AntlrDriver driver = new AntlrDriver();
    Requests.serve(fields -> switch (fields.get(0)) {
      case "judge" -> driver.judge(new File(fields.get(1)), new File(fields.get(2)));
      case "first" -> driver.firstSets();
      case "derive" -> driver.derive(fields.get(1), Long.parseLong(fields.get(2)), Integer.parseInt(fields.get(3)));
      default -> driver.parse(fields.get(1), fields.subList(2, fields.size()));
    });
  }

  private Object judge(File file, File output) {
    errors.clear();
    hasEmptyToken = false;
    grammar = lexerGrammar = null;
    try {
      grammar = process(file, output, true);
    } catch (RuntimeException | StackOverflowError thrown) {
      errors.add(Map.of("kind", "crash", "message", thrown.toString()));
    }
    if (grammar != null && grammar.implicitLexer != null) lexerGrammar = grammar.implicitLexer;
    // A lexer with a token that can be empty may never come to the end of its input.
    if (!errors.isEmpty() || grammar == null || grammar.isLexer() || lexerGrammar == null || hasEmptyToken) {
      return Map.of("errors", errors);
    }
    List<String> closedRules = new ArrayList<>();
    for (Rule rule : grammar.rules.values()) if (isClosed(rule)) closedRules.add(rule.name);
    boolean hasPredicates = hasPredicates(grammar.atn) || hasPredicates(lexerGrammar.atn);
    return Map.of("errors", errors, "rules", grammar.rules.keySet(), "closedRules", closedRules, "hasPredicates", hasPredicates);
  }

  private Grammar process(File file, File output, boolean withVocabulary) {
    Tool tool = new Tool(new String[] {"-lib", file.getParent(), "-o", output.getPath(), "-encoding", "UTF-8"}) {
      @Override
      public Writer getOutputFileWriter(Grammar owner, String name) throws IOException {
        return name.endsWith(".tokens") ? Files.newBufferedWriter(new File(output, name).toPath()) : new StringWriter();
      }
    };
    tool.addListener(new ANTLRToolListener() {
      public void info(String message) {}

      public void warning(ANTLRMessage message) {
        hasEmptyToken |= message.getErrorType() == ErrorType.EPSILON_TOKEN;
      }

      public void error(ANTLRMessage message) {
        if (message.getErrorType() == ErrorType.FILE_AND_GRAMMAR_NAME_DIFFER) return;
        String text = "line " + message.line + ": " + message.getMessageTemplate(false).render();
        errors.add(Map.of("kind", message.getErrorType().name(), "message", text));
      }
    });
    GrammarRootAST tree = tool.parseGrammar(file.getPath());
    if (tree == null || tree.hasErrors) {
      if (errors.isEmpty()) errors.add(Map.of("kind", "SYNTAX_ERROR", "message", "no tree"));
      return null;
    }
    Grammar read = tool.createGrammar(tree);
    read.fileName = file.getPath();
    File vocabulary = new File(file.getParent(), read.getOptionString("tokenVocab") + ".g4");
    if (withVocabulary && vocabulary.exists()) {
      Grammar other = process(vocabulary, output, false);
      if (other != null) lexerGrammar = other.isLexer() ? other : other.implicitLexer;
    }
    tool.process(read, true);
    return read;
  }

  /** FIRST of each parser rule, from ANTLR's own ATN, and the name of the token that each literal stands for. */
  private Object firstSets() {
    Map<String, String> literals = new HashMap<>();
    for (int type = 1; type <= grammar.getMaxTokenType(); type++) literals.put(grammar.getTokenDisplayName(type), grammar.getTokenName(type));
    Map<String, List<String>> rules = new HashMap<>();
    for (Rule rule : grammar.isLexer() ? List.<Rule>of() : grammar.rules.values()) {
      List<Integer> types = grammar.atn.nextTokens(grammar.atn.ruleToStartState[rule.index]).toList();
      rules.put(rule.name, types.stream().map(type -> type == Token.EPSILON ? "empty" : type == Token.EOF ? "$end" : grammar.getTokenName(type)).toList());
    }
    return Map.of("literals", literals, "rules", rules);
  }

  /** Whether the rule asks for EOF. From any other, ANTLR may stop early, and so does not decide what a sentence is. */
  private boolean isClosed(Rule rule) {
    for (ATNState state : grammar.atn.states) {
      if (state == null || state.ruleIndex != rule.index) continue;
      for (Transition way : state.getTransitions()) if (way.label() != null && way.label().contains(Token.EOF)) return true;
    }
    return false;
  }

  private static boolean hasPredicates(ATN atn) {
    return atn.states.stream()
        .filter(Objects::nonNull)
        .flatMap(state -> Arrays.stream(state.getTransitions()))
        .anyMatch(way -> way instanceof PredicateTransition);
  }

  /** Sentences as lists of their tokens' texts, with a comment or another token that no rule names here and there. */
  private Object derive(String start, long seed, int count) {
    Random random = new Random(seed);
    List<Integer> types = new ArrayList<>();
    for (int type = 1; type <= grammar.getMaxTokenType(); type++) types.add(type);
    List<Integer> characters = "abcxyzABZ019_ \n+-*/\\\"'<>=#éλЖ中😀".codePoints().boxed().toList();
    AtnWalk sentences = new AtnWalk(grammar.atn, types, random);
    AtnWalk tokens = new AtnWalk(lexerGrammar.atn, characters, random);

    IntervalSet named = new IntervalSet();
    for (ATNState state : grammar.atn.states) {
      if (state != null) for (Transition way : state.getTransitions()) named.addAll(way.label());
    }
    Map<Integer, Integer> ruleOfType = new HashMap<>();
    List<Integer> asides = new ArrayList<>();
    for (Rule rule : lexerGrammar.rules.values()) {
      int type = lexerGrammar.atn.ruleToTokenType[rule.index];
      ruleOfType.put(type, rule.index);
      if (!rule.isFragment() && !named.contains(type)) asides.add(rule.index);
    }

    List<List<String>> derived = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<String> words = new ArrayList<>();
      for (int type : sentences.through(grammar.getRule(start).index, 2 + random.nextInt(14))) {
        List<Integer> rules = new ArrayList<>();
        if (!asides.isEmpty() && random.nextInt(12) == 0) rules.add(asides.get(random.nextInt(asides.size())));
        if (ruleOfType.containsKey(type)) rules.add(ruleOfType.get(type));
        for (int rule : rules) {
          StringBuilder word = new StringBuilder();
          tokens.through(rule, 5).forEach(word::appendCodePoint);
          words.add(word.toString());
        }
      }
      derived.add(words);
    }
    return derived;
  }

  private Object parse(String start, List<String> texts) {
    LexerInterpreter lexer = lexerGrammar.createLexerInterpreter(CharStreams.fromString(""));
    ParserInterpreter parser = grammar.createParserInterpreter(new CommonTokenStream(lexer));
    parser.setErrorHandler(new BailErrorStrategy());
    List<Object> readings = new ArrayList<>();
    for (String text : texts) {
      Reading reading = new Reading();
      for (Recognizer<?, ?> recognizer : List.of(lexer, parser)) {
        recognizer.removeErrorListeners();
        recognizer.addErrorListener(reading);
      }
      try {
        lexer.setInputStream(CharStreams.fromString(text));
        CommonTokenStream tokens = new CommonTokenStream(lexer);
        tokens.fill();
        parser.setTokenStream(tokens);
        ParserRuleContext tree = parser.parse(grammar.getRule(start).index);
        reading.accepted &= tokens.LA(1) == Token.EOF;
        reading.record(tree);
      } catch (RuntimeException rejection) {
        reading.accepted = false;
      }
      readings.add(Map.of("accepted", reading.accepted, "ambiguous", reading.ambiguous, "nodes", reading.nodes, "operands", reading.operands));
    }
    return readings;
  }

  /** What sentences.mjs calls a reading. */
  private class Reading extends BaseErrorListener {
    boolean accepted = true;
    boolean ambiguous;
    int position;
    final List<List<Integer>> nodes = new ArrayList<>();
    final List<List<Integer>> operands = new ArrayList<>();

    @Override
    public void syntaxError(Recognizer<?, ?> by, Object token, int line, int column, String text, RecognitionException cause) {
      accepted = false;
    }

    @Override
    public void reportAmbiguity(Parser by, DFA decision, int from, int to, boolean exact, BitSet ways, ATNConfigSet configs) {
      ambiguous |= !decision.isPrecedenceDfa();
    }

    void record(ParseTree tree) {
      if (!(tree instanceof ParserRuleContext node)) {
        if (((Token) tree.getPayload()).getType() != Token.EOF) position++;
        return;
      }
      int begin = position;
      for (int i = 0; i < node.getChildCount(); i++) record(node.getChild(i));
      nodes.add(List.of(begin, position));
      ParserRuleContext parent = node.getParent();
      if (parent == null || parent.getRuleIndex() != node.getRuleIndex()) return;
      boolean isLast = parent.getChildCount() > 1 && parent.getChild(parent.getChildCount() - 1) == node;
      if (isLast && grammar.getRule(node.getRuleIndex()) instanceof LeftRecursiveRule) operands.add(List.of(begin, position));
    }
  }

  /** Random paths through the rules of a parser or a lexer. */
  private static class AtnWalk {
    private static final int ENDLESS = 1_000_000;
    private static final int MOST_CHOICES = 400;
    private final ATN atn;
    private final List<Integer> alphabet;
    private final Random random;
    /** For each state, the fewest steps to the end of its rule. */
    private final int[] distance;
    private int choices;

    AtnWalk(ATN atn, List<Integer> alphabet, Random random) {
      this.atn = atn;
      this.alphabet = alphabet;
      this.random = random;
      distance = new int[atn.states.size()];
      Arrays.fill(distance, ENDLESS);
      for (ATNState stop : atn.ruleToStopState) distance[stop.stateNumber] = 0;
      for (boolean changed = true; changed; ) {
        changed = false;
        for (ATNState state : atn.states) {
          if (state == null) continue;
          for (Transition way : state.getTransitions()) {
            if (cost(way) >= distance[state.stateNumber]) continue;
            distance[state.stateNumber] = cost(way);
            changed = true;
          }
        }
      }
    }

    private int cost(Transition way) {
      int afterCall = way instanceof RuleTransition call ? distance[call.followState.stateNumber] : 0;
      return 1 + distance[way.target.stateNumber] + afterCall;
    }

    /** The symbols on a path that chooses freely until it has `length` of them, and then takes the shortest way out. */
    List<Integer> through(int rule, int length) {
      List<Integer> symbols = new ArrayList<>();
      choices = 0;
      walk(atn.ruleToStartState[rule], length, symbols);
      return symbols;
    }

    private void walk(ATNState state, int length, List<Integer> symbols) {
      if (distance[state.stateNumber] >= ENDLESS) return;
      while (!(state instanceof RuleStopState)) {
        List<Transition> ways = Arrays.stream(state.getTransitions()).filter(way -> cost(way) < ENDLESS).toList();
        boolean free = symbols.size() < length && (ways.size() == 1 || choices++ < MOST_CHOICES);
        Transition way = free ? ways.get(random.nextInt(ways.size())) : Collections.min(ways, Comparator.comparingInt(this::cost));
        if (way instanceof RuleTransition call) {
          walk(call.target, length, symbols);
          state = call.followState;
          continue;
        }
        if (!way.isEpsilon()) addSymbol(way, symbols);
        state = way.target;
      }
    }

    private void addSymbol(Transition way, List<Integer> symbols) {
      List<Integer> fitting = alphabet.stream().filter(each -> way.matches(each, 1, Character.MAX_CODE_POINT)).toList();
      if (!fitting.isEmpty()) {
        symbols.add(fitting.get(random.nextInt(fitting.size())));
      } else if (way.label() != null && !way.label().isNil() && way.label().getMinElement() > 0) {
        symbols.add(way.label().getMinElement());
      }
    }
  }
}
