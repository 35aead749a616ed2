#include "src/reports/frame_condition.hpp"

#include <map>

#include <fmt/format.h>

#include "grammar/text/prefixes.hpp"
#include "src/reports/rule_notes.hpp"

namespace elide {
namespace {

struct Connectives {
  std::string_view truth, falsehood, negation, conjunction, disjunction, implication, unequal, all, some;
};

constexpr std::array connectives{Connectives{"⊤", "⊥", "¬", " ∧ ", " ∨ ", " → ", " ≠ ", "∀", "∃"},
                                 Connectives{"$true", "$false", "~ ", " & ", " | ", " => ", " != ", "!", "?"},
                                 Connectives{"\\top", "\\bot", "\\neg ", " \\land ", " \\lor ", " \\rightarrow ",
                                             " \\neq ", "\\forall ", "\\exists "}};

class FramePrinter {
 public:
  FramePrinter(const Symbols& symbols, LogicStyle style)
      : symbols_(symbols), style_(style), signs_(connectives[index(style)]) {}

  std::string whole(const FirstOrder& formula) {
    if (formula.is_atom()) return atom(formula);
    if (formula.form >= Exists) return quantifier(formula);
    if (formula.parts.empty()) return std::string(formula.form == And ? signs_.truth : signs_.falsehood);
    if (formula.form == And) return list(formula.parts, signs_.conjunction);
    std::vector<FirstOrder> premises;
    std::vector<FirstOrder> conclusions;
    for (const FirstOrder& part : formula.parts) {
      part.form == NoEdge ? premises.push_back(part.negated()) : conclusions.push_back(part);
    }
    if (premises.empty()) return list(conclusions, signs_.disjunction);
    if (conclusions.empty()) return fmt::format("{}({})", signs_.negation, list(premises, signs_.conjunction));
    const std::string left = side(premises, signs_.conjunction);
    const bool is_conjunction = conclusions.size() == 1 && conclusions.front().form == And;
    return fmt::format(
        "{}{}{}", left, signs_.implication,
        is_conjunction ? side(conclusions.front().parts, signs_.conjunction) : side(conclusions, signs_.disjunction));
  }

 private:
  using enum FirstOrder::Form;

  std::string operand(const FirstOrder& formula) {
    const bool is_closed = (formula.form != And && formula.form != Or) || formula.parts.empty();
    return is_closed ? whole(formula) : "(" + whole(formula) + ")";
  }

  /// Atoms come first, in the order of their variables.
  std::string list(std::vector<FirstOrder> parts, std::string_view sign) {
    std::ranges::stable_sort(parts, {}, [&](const FirstOrder& part) {
      if (!part.is_atom()) return std::tuple(SIZE_MAX, SIZE_MAX, SIZE_MAX);
      const std::size_t from = numbers_.at(part.worlds[0]);
      const std::size_t to = numbers_.at(part.worlds[1]);
      return std::tuple(std::max(from, to), part.form >= Equal ? SIZE_MAX : from, to);
    });
    std::string text;
    for (const FirstOrder& part : parts) text.append(text.empty() ? "" : sign).append(operand(part));
    return text;
  }

  /// TPTP has no precedence among connectives.
  std::string side(const std::vector<FirstOrder>& parts, std::string_view sign) {
    return style_ == LogicStyle::Tptp && parts.size() > 1 ? "(" + list(parts, sign) + ")" : list(parts, sign);
  }

  [[nodiscard]] std::string variable(World world) const {
    const std::string_view letters = style_ == LogicStyle::Tptp ? "XYZUVW" : "xyzuvw";
    const std::size_t number = numbers_.at(world);
    const std::string letter(1, letters[number % letters.size()]);
    return number < letters.size()       ? letter
           : style_ == LogicStyle::Latex ? fmt::format("{}_{{{}}}", letter, number / letters.size())
                                         : letter + std::to_string(number / letters.size());
  }

  [[nodiscard]] std::string atom(const FirstOrder& formula) const {
    std::vector<World> worlds = formula.worlds;
    if (formula.form >= Equal) {
      std::ranges::sort(worlds, {}, [&](World world) { return numbers_.at(world); });
      return fmt::format("{}{}{}", variable(worlds[0]), formula.form == Equal ? " = " : signs_.unequal,
                         variable(worlds[1]));
    }
    std::string name(local_name(symbols_.iri(formula.relation)));
    if (style_ != LogicStyle::Tptp) name.front() = 'R';
    if (style_ == LogicStyle::Latex && name.size() > 1) name = "R_{" + name.substr(2) + "}";
    return fmt::format("{}{}({},{})", formula.form == NoEdge ? signs_.negation : "", name, variable(worlds[0]),
                       variable(worlds[1]));
  }

  /// Variables are lettered from the roots of the edges among them, so that those read from left to right.
  static std::vector<World> in_reading_order(const FirstOrder& formula) {
    const std::vector<FirstOrder> parts = formula.parts.front().members(formula.form == ForAll ? Or : And);
    std::vector<World> waiting = formula.worlds;
    std::vector<World> ordered;
    const auto has_a_parent = [&](World world) {
      return std::ranges::any_of(parts, [&](const FirstOrder& part) {
        return part.form == (formula.form == ForAll ? NoEdge : Edge) && part.worlds[1] == world &&
               part.worlds[0] != world && has(waiting, part.worlds[0]);
      });
    };
    // Among equals, the start of an edge of any kind comes before its end.
    std::ranges::stable_sort(waiting, {}, [&](World world) {
      return std::ranges::none_of(
          parts, [&](const FirstOrder& part) { return part.form <= NoEdge && part.worlds[0] == world; });
    });
    while (!waiting.empty()) {
      const auto root = std::ranges::find_if_not(waiting, has_a_parent);
      ordered.push_back(root == waiting.end() ? waiting.front() : *root);
      std::erase(waiting, ordered.back());
    }
    return ordered;
  }

  std::string quantifier(const FirstOrder& formula) {
    const std::map<World, std::size_t> outer = numbers_;
    const std::string_view sign = formula.form == ForAll ? signs_.all : signs_.some;
    std::vector<std::string> names;
    for (const World world : in_reading_order(formula)) {
      numbers_[world] = in_scope_++;
      names.push_back(variable(world));
    }
    const FirstOrder& body = formula.parts.front();
    const bool is_equation = body.form == Equal || body.form == Unequal;
    const std::string inside = is_equation ? "(" + whole(body) + ")" : operand(body);
    numbers_ = outer;
    in_scope_ -= names.size();
    if (style_ == LogicStyle::Tptp) return fmt::format("{} [{}] : {}", sign, fmt::join(names, ","), inside);
    return fmt::format("{}{}{}{}", sign, fmt::join(names, sign),
                       style_ == LogicStyle::Latex ? "\\, "
                       : body.form >= Exists       ? ""
                                                   : " ",
                       inside);
  }

  const Symbols& symbols_;
  LogicStyle style_;
  const Connectives& signs_;
  std::map<World, std::size_t> numbers_;
  std::size_t in_scope_ = 0;
};

}  // namespace

std::string printed(const FirstOrder& sentence, const Symbols& symbols, LogicStyle style) {
  const std::string text = FramePrinter(symbols, style).whole(sentence);
  return style == LogicStyle::Tptp    ? "fof(frame_condition, axiom, " + text + ").\n"
         : style == LogicStyle::Latex ? "\\[ " + text + " \\]\n"
                                      : text + "\n";
}

std::string failure_text(const Correspondence& found, const Symbols& symbols) {
  const std::string reason = found.stuck == none<Symbol>
                                 ? "the search was stopped"
                                 : fmt::format("{} cannot be eliminated, because {}",
                                               local_name(symbols.iri(found.stuck)), cause_in_words(found.cause));
  return fmt::format(
      "% SZS status {} for formula\nNo first-order condition was found: {}. That does not prove that there is none.\n",
      found.verdict().status, reason);
}

}  // namespace elide
