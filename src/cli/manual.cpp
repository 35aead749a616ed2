#include "src/cli/manual.hpp"

#include <fmt/format.h>

namespace elide {
namespace {

constexpr std::string_view man_opening = R"(.SH NAME
elide \- forget class and role names from an OWL ontology
.SH SYNOPSIS
.B elide
.I COMMAND OPERAND
\&... [\fIFLAG\fR ...]
.br
.B elide
.I PROBLEM.dl
.SH DESCRIPTION
Elide removes names from an ontology, and keeps what the ontology says about the rest.
Each result states its guarantee:
.B exact
(the same models over the kept names),
.B consequences
(the same consequences in a logic that it names), or
.B sound
(every axiom follows from the input).
A name that cannot go is left, with the reason.
.PP
Input is recognised by its content, and the syntax of output by its extension.
A name is an IRI, a CURIE, a local name or a label.
.SH EXAMPLES
.nf
elide forget go.obo \-\-keep\-file terms.txt \-o slim.owl
elide diff old.owl new.owl \-\-format markdown
.fi
.SH EXIT STATUS
.TP
.B 0
Done, or the answer is yes.
.TP
.B 1
The answer is no: not entailed, inconsistent, different, or a fault was found.
.TP
.B 2
Bad usage, bad input, or output that could not be written. No output file was changed.
.TP
.B 3
Incomplete: names are left, or the answer is unknown. What was written is correct.
)";

constexpr std::string_view completion_ending = R"script(  esac
  if [[ -n $values ]]; then
    mapfile -t COMPREPLY < <(compgen -W "$values" -- "$word")
  elif [[ $word == -* ]]; then
    mapfile -t COMPREPLY < <(compgen -W "--help $flags" -- "$word")
  elif ((COMP_CWORD == 1)); then
    mapfile -t COMPREPLY < <(compgen -W "$commands" -- "$word")
  else
    COMPREPLY=()
  fi
}
complete -o default -F _elide elide
)script";

std::string as_roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char letter : text) {
    escaped += letter == '\\' ? "\\e" : letter == '-' ? "\\-" : letter == '~' ? "\\(ti" : std::string(1, letter);
  }
  return escaped;
}

}  // namespace

std::string man_page(std::span<const CommandHelp> commands) {
  std::string page =
      fmt::format(".TH ELIDE 1 \"\" \"elide {}\" \"User Commands\"\n{}.SH COMMANDS\n", ELIDE_VERSION, man_opening);
  for (const CommandHelp& command : commands) {
    page += fmt::format(".SS elide {} {}\n{}\n", command.name, command.operands, as_roff(command.summary));
    for (const FlagInfo& flag : command.flags) {
      page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", as_roff(fmt::format("{}", fmt::join(flag.names, ", "))),
                          as_roff(flag.type), as_roff(flag.help));
    }
  }
  return page + ".SH SEE ALSO\nThe manual, in share/doc/elide.\n";
}

std::string bash_completion(std::span<const CommandHelp> commands) {
  std::string script = fmt::format(
      "# Completion for elide, in bash.\n_elide() {{\n  local word=${{COMP_WORDS[COMP_CWORD]}} "
      "before=${{COMP_WORDS[COMP_CWORD - 1]}} flags= values=\n  local commands='{}'\n  case ${{COMP_WORDS[1]}} in\n",
      fmt::join(names_in(commands), " "));
  // The first command needs no word, so it comes last and takes all else.
  for (auto command = commands.rbegin(); command != commands.rend(); ++command) {
    std::string names;
    std::string cases;
    for (const FlagInfo& flag : command->flags) {
      for (const std::string& name : flag.names) names += name.starts_with("--") ? " " + name : "";
      if (flag.values.empty()) continue;
      cases +=
          fmt::format("      [[ $before != {} ]] || values='{}'\n", flag.names.back(), fmt::join(flag.values, " "));
    }
    script += fmt::format("    {})\n      flags='{}'\n{}      ;;\n",
                          command + 1 == commands.rend() ? "*" : command->name, names, cases);
  }
  return script.append(completion_ending);
}

}  // namespace elide
