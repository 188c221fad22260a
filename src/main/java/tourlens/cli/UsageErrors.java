package tourlens.cli;

import java.io.File;
import java.util.List;
import picocli.CommandLine;

/** Describes a mistake in the arguments, with what was probably meant. */
final class UsageErrors {
    private static final int SHARED_LETTERS = 3;

    private UsageErrors() {}

    static String describe(CommandLine.ParameterException error, String... arguments) {
        CommandLine command = error.getCommandLine();
        String fault = String.valueOf(error.getMessage()).replaceFirst("\\.?$", ".");
        List<String> near = List.of();
        if (error instanceof CommandLine.UnmatchedArgumentException unmatched) {
            String first = arguments[0];
            if (command.getParent() == null && !first.startsWith("-") && !new File(first).exists()) {
                // The parser has taken the misspelt command for an input, and reports the word after it.
                fault = "There is no file or command \"" + first + "\".";
                near = command.getSubcommands().keySet().stream()
                        .filter(name -> name.regionMatches(true, 0, first, 0, SHARED_LETTERS))
                        .toList();
            } else if (unmatched.isUnknownOption()) {
                near = unmatched.getSuggestions();
            }
        }
        return fault + (near.isEmpty() ? "" : " Did you mean " + String.join(" or ", near) + "?") + " See \""
                + command.getCommandSpec().qualifiedName() + " --help\".";
    }
}
