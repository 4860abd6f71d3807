package bitgrade.harness.engine.differential.search.values;

import bitgrade.harness.engine.differential.exercise.ReferenceCode;
import bitgrade.worker.wire.FacadeMember;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** The values that a reference and its statement mention. Each list is sorted, so that it is the same from any compiler. */
public final class Vocabulary {
    private static final int LONGEST_WORD = 400;
    private static final int MOST_OF_A_KIND = 150;
    private static final Pattern BLOCK = Pattern.compile("(?s)(?:```|~~~)[^\\n]*\\n(.*?)\\n?(?:```|~~~)");
    private static final Pattern QUOTED =
            Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.)*+\"|`[^`\"\\n]++`|(?<!\\w)'[^'\\n]++'(?!\\w)");
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\w.])-?(?:\\d{1,3}(?:[,_]\\d{3}){1,6}|\\d{1,19})(?:\\.\\d+)?(?!\\w)");
    private static final Pattern RANGE = Pattern.compile("(\\p{Alnum})-(\\p{Alnum})|\\\\([dsw])|\\\\p\\{(\\w+)}");
    private static final String DIGITS = "0123456789";
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

    private final SortedSet<BigDecimal> constants = new TreeSet<>();
    private final SortedSet<String> codeWords = new TreeSet<>();
    private final List<Object> literals = new ArrayList<>();
    private final List<BigDecimal> numbers;
    private final List<String> words;
    private final List<String> alphabets;
    private final String statement;

    public Vocabulary(ReferenceCode code, String markdown) {
        statement = markdown.replaceAll("https?://\\S+", "");
        code.methods().forEach(method -> method.instructions().forEach(this::read));
        readStatement();
        addUsualForms(code);
        numbers = Stream.concat(
                        constants.stream(),
                        literals.stream().filter(BigDecimal.class::isInstance).map(BigDecimal.class::cast))
                .distinct()
                .toList();
        words = Stream.concat(
                        codeWords.stream(),
                        literals.stream().filter(String.class::isInstance).map(String.class::cast))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
        String characters = constants.stream()
                .filter(each -> each.scale() <= 0 && each.doubleValue() >= ' ' && each.doubleValue() <= '~')
                .map(each -> String.valueOf((char) each.intValue()))
                .collect(Collectors.joining());
        String singles = codeWords.stream().filter(word -> word.length() == 1).collect(Collectors.joining());
        alphabets = Stream.concat(
                        Stream.of(
                                characters,
                                singles,
                                characters + " ",
                                DIGITS,
                                LETTERS + "   ",
                                LETTERS.toUpperCase(Locale.ROOT)),
                        words.stream().map(Vocabulary::alphabetOf))
                .filter(alphabet -> !alphabet.isEmpty())
                .distinct()
                .toList();
    }

    /** Those of the code alone. */
    public List<BigDecimal> constants() {
        return List.copyOf(constants);
    }

    public List<BigDecimal> numbers() {
        return numbers;
    }

    public List<String> words() {
        return words;
    }

    /** The first few come from all of the code together. */
    public List<String> alphabets() {
        return alphabets;
    }

    /** Of the statement, and then the texts of the code. */
    public Stream<Object> literals() {
        return Stream.concat(literals.stream(), codeWords.stream());
    }

    public boolean mentionsNull() {
        return Pattern.compile("\\bnull\\b").matcher(statement).find();
    }

    /** The arguments of each call of a member that the statement quotes. */
    public List<List<Object>> callsOf(FacadeMember member) {
        String name = member.kind() == FacadeMember.Kind.CONSTRUCTOR ? member.type() : member.name();
        return Pattern.compile("\\b" + Pattern.quote(name) + "(?:<[\\w, ]*>)?\\(")
                .matcher(statement)
                .results()
                .flatMap(call -> Literals.listAt(statement, call.end() - 1).stream())
                .distinct()
                .toList();
    }

    private void readStatement() {
        BLOCK.matcher(statement)
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.length() <= LONGEST_WORD)
                .forEach(block -> {
                    literals.add(block);
                    literals.add(block.lines().toList());
                    block.lines().limit(2).forEach(literals::add);
                });
        statement
                .lines()
                .filter(line -> line.startsWith("> ") && line.length() <= LONGEST_WORD)
                .limit(MOST_OF_A_KIND)
                .forEach(line -> literals.add(line.substring(1).strip()));
        QUOTED.matcher(statement)
                .results()
                .map(quoted -> Literals.unquoted(quoted.group()))
                .filter(word -> word.length() <= LONGEST_WORD)
                .distinct()
                .limit(MOST_OF_A_KIND)
                .forEach(literals::add);
        NUMBER.matcher(statement)
                .results()
                .map(number -> number.group().replaceAll("[,_]", ""))
                .distinct()
                .limit(MOST_OF_A_KIND)
                .forEach(number -> {
                    literals.add(new BigDecimal(number));
                    literals.add(number);
                });
        Pattern.compile("[\\[{]")
                .matcher(statement)
                .results()
                .flatMap(bracket -> Literals.listAt(statement, bracket.start()).stream())
                .distinct()
                .limit(MOST_OF_A_KIND)
                .forEach(literals::add);
    }

    /** Texts that no small change leads to: numbers between the code's separators, dates and times. */
    private void addUsualForms(ReferenceCode code) {
        codeWords.stream().filter(word -> word.matches(" ?\\p{Punct} ?")).forEach(separator -> {
            literals.add(String.join(separator, "12", "34"));
            literals.add(String.join(separator, "01", "23", "45"));
        });
        if (code.calls("parse")) {
            literals.addAll(List.of("2024-02-29", "1999-12-31", "23:59:30", "2024-02-29T08:15:00"));
        }
    }

    private void read(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5) {
            add(opcode - Opcodes.ICONST_0);
        } else if (instruction instanceof IntInsnNode number && opcode != Opcodes.NEWARRAY) {
            add(number.operand);
        } else if (instruction instanceof LdcInsnNode constant && !isMessage(instruction)) {
            add(constant.cst);
        } else if (instruction instanceof TableSwitchInsnNode table) {
            IntStream.range(0, table.labels.size())
                    .filter(i -> !table.labels.get(i).equals(table.dflt))
                    .forEach(i -> add(table.min + i));
        } else if (instruction instanceof LookupSwitchInsnNode lookup
                && !(lookup.getPrevious() instanceof MethodInsnNode call && call.name.equals("hashCode"))) {
            lookup.keys.forEach(this::add);
        } else if (instruction instanceof InvokeDynamicInsnNode concat
                && concat.name.equals("makeConcatWithConstants")
                && !isMessage(instruction)) {
            Stream.of(String.valueOf(concat.bsmArgs[0]).split("[\u0001\u0002]")).forEach(this::add);
        }
    }

    private static boolean isMessage(AbstractInsnNode instruction) {
        return instruction.getNext() instanceof MethodInsnNode call
                && call.name.equals("<init>")
                && call.owner.matches(".*(Exception|Error)");
    }

    private void add(Object constant) {
        if (constant instanceof Number number) {
            constants.add(ValueTrees.decimal(number));
        } else if (constant instanceof String text && text.length() <= LONGEST_WORD) {
            codeWords.add(text);
        }
    }

    /** The characters of a text, or those that it matches if it looks like a regular expression. */
    private static String alphabetOf(String word) {
        String text = word;
        if (word.matches("(?s).*(\\[.+]|\\\\[dswp]).*")) {
            text = RANGE.matcher(word.replaceAll("\\{[\\d,]+}", ""))
                    .replaceAll(range -> Matcher.quoteReplacement(charactersOf(range)))
                    .replaceAll("[\\[\\]()*+?^$|\\\\]", "");
        }
        return text.codePoints()
                .distinct()
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private static String charactersOf(MatchResult range) {
        if (range.group(1) != null) {
            return IntStream.rangeClosed(
                            range.group(1).charAt(0), range.group(2).charAt(0))
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
        }
        String name = Objects.requireNonNullElse(range.group(3), range.group(4));
        return name.matches("d|Digit") ? DIGITS : name.matches("s|Space") ? " \n" : LETTERS + "AZ";
    }
}
