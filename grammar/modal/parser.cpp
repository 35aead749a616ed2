#include "grammar/modal/parser.hpp"

#include <map>

#include <fmt/core.h>

#include "grammar/dl/names.hpp"
#include "grammar/dl/slips.hpp"
#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

constexpr unsigned deepest_formula = 200;

/// Each ↔ doubles its operands.
constexpr std::size_t largest_formula = 100'000;

class ModalParser {
 public:
  ModalParser(const Source& source, Expressions& expressions, Warnings& warnings)
      : source_(source), expressions_(expressions), warnings_(warnings), rest_(source.text) {}

  Expr run() {
    const Part whole = equivalence(0);
    skip_space();
    if (!rest_.empty()) source_.expected(offset(), "one of & | -> <->, or the end of the formula");
    return whole.expr;
  }

 private:
  using Signs = std::initializer_list<std::string_view>;

  struct Part {
    Expr expr;
    std::size_t size = 1;
  };

  [[nodiscard]] std::size_t offset() const { return source_.offset_of(rest_); }
  void skip_space() { take_while(is_space); }

  template <class Test>
  std::string_view take_while(Test test) {
    const std::string_view taken =
        rest_.substr(0, static_cast<std::size_t>(std::ranges::find_if_not(rest_, test) - rest_.begin()));
    rest_.remove_prefix(taken.size());
    return taken;
  }

  bool accept_here(Signs signs) {
    const auto* found = std::ranges::find_if(signs, [&](std::string_view sign) { return rest_.starts_with(sign); });
    if (found != signs.end()) rest_.remove_prefix(found->size());
    return found != signs.end();
  }

  bool accept(Signs signs) {
    skip_space();
    return accept_here(signs);
  }

  Part make(Construct construct, const std::vector<Part>& parts) {
    std::vector<Expr> operands;
    std::size_t size = 1;
    for (const Part& part : parts) {
      operands.push_back(part.expr);
      size += part.size;
    }
    if (size > largest_formula) {
      source_.fail(offset(), "the formula is too large once each <-> is spelt out", Fault::Input);
    }
    return {expressions_.make(construct, operands), size};
  }

  Part implies(Part premise, Part conclusion) {
    return make(Construct::ObjectUnionOf, {make(Construct::ObjectComplementOf, {premise}), conclusion});
  }
  Part named(EntityKind kind, const std::string& name) {
    return {expressions_.entity(kind, std::string(dl::default_namespace) + name)};
  }

  Part equivalence(unsigned depth) {
    const Part left = implication(depth);
    if (!accept({"<->", "<=>", "↔", "⇔", "≡"})) return left;
    const Part right = equivalence(depth + 1);
    return make(Construct::ObjectIntersectionOf, {implies(left, right), implies(right, left)});
  }

  Part implication(unsigned depth) {
    std::vector<Part> alternatives{conjunction(depth)};
    while (accept({"||", "|", "∨", "\\/"})) alternatives.push_back(conjunction(depth));
    const Part left = make(Construct::ObjectUnionOf, alternatives);
    return accept({"->", "=>", "→", "⇒", "⊃"}) ? implies(left, implication(depth + 1)) : left;
  }

  Part conjunction(unsigned depth) {
    std::vector<Part> parts{unary(depth)};
    while (accept({"&&", "&", "∧", "/\\"})) parts.push_back(unary(depth));
    return make(Construct::ObjectIntersectionOf, parts);
  }

  std::string subscript() {
    std::string digits;
    for (CodePoint next = decode_utf8(rest_); next.value >= U'₀' && next.value <= U'₉'; next = decode_utf8(rest_)) {
      digits.push_back(static_cast<char>('0' + (next.value - U'₀')));
      rest_.remove_prefix(next.length);
    }
    return digits;
  }

  /// After a bracket, the index is inside it. After □ or ◇ it is a subscript, or follows `_`.
  Part relation(std::string_view closing, bool is_converse) {
    if (!closing.empty()) skip_space();
    std::string label = !closing.empty() || accept_here({"_"}) ? std::string(take_while(is_alphanumeric)) : subscript();
    if (accept_here({"⁻¹", "⁻", "^-1", "^-"}) || (!closing.empty() && accept({"-"}))) is_converse = !is_converse;
    if (!closing.empty() && !accept({closing})) {
      source_.expected(offset(), "'" + std::string(closing) + "' to end the modality");
    }
    const Part role = named(EntityKind::ObjectProperty, label.empty() ? "r" : "r_" + label);
    return is_converse ? make(Construct::ObjectInverseOf, {role}) : role;
  }

  Part modal(Construct construct, Part role, unsigned depth) { return make(construct, {role, unary(depth + 1)}); }

  Part unary(unsigned depth) {
    if (depth > deepest_formula) {
      source_.fail(offset(), "the formula is nested more than " + std::to_string(deepest_formula) + " levels deep",
                   Fault::Input);
    }
    if (accept({"~", "!", "¬"})) return make(Construct::ObjectComplementOf, {unary(depth + 1)});
    if (accept({"["})) return modal(Construct::ObjectAllValuesFrom, relation("]", false), depth);
    if (accept({"<"})) return modal(Construct::ObjectSomeValuesFrom, relation(">", false), depth);
    if (accept({"⟨"})) return modal(Construct::ObjectSomeValuesFrom, relation("⟩", false), depth);
    if (accept({"□", "◻", "☐"})) return modal(Construct::ObjectAllValuesFrom, relation("", false), depth);
    if (accept({"◇", "◊", "⋄", "♢"})) return modal(Construct::ObjectSomeValuesFrom, relation("", false), depth);
    if (accept({"■"})) return modal(Construct::ObjectAllValuesFrom, relation("", true), depth);
    if (accept({"◆", "⧫"})) return modal(Construct::ObjectSomeValuesFrom, relation("", true), depth);
    if (!accept({"("})) return letter();
    const Part inner = equivalence(depth + 1);
    if (!accept({")"})) source_.expected(offset(), "one of & | -> <->, or ')'");
    return inner;
  }

  Part letter() {
    if (accept({"⊤", "$true"})) return {expressions_.entity(Symbols::thing)};
    if (accept({"⊥", "$false"})) return {expressions_.entity(Symbols::nothing)};
    const std::size_t start = offset();
    std::string name;
    if (const CodePoint next = decode_utf8(rest_); next.value >= U'α' && next.value <= U'ω') {
      name = rest_.substr(0, next.length);
      rest_.remove_prefix(next.length);
    } else if (rest_.empty() || !is_letter(rest_.front())) {
      source_.expected(offset(), "a letter, true, false, '(' or one of ~ [] <>");
    }
    name += take_while([](char next) { return is_alphanumeric(next) || next == '_'; });
    name += subscript();
    if (name == "true" || name == "false") {
      return {expressions_.entity(name == "true" ? Symbols::thing : Symbols::nothing)};
    }
    warn_of_slips(name, start);
    return named(EntityKind::Class, name);
  }

  void warn_of_slips(const std::string& name, std::size_t start) {
    std::vector<std::string>& spellings = spellings_[lowered(name)];
    if (has(spellings, name)) return;
    spellings.push_back(name);
    if (const std::optional<dl::Op> meant = name == "F" ? dl::Op::Bottom : dl::constant_meant_by(name)) {
      warnings_.push_back(
          source_.at(start, fmt::format("{} is a letter here, which may have any value. For the constant, write {}",
                                        name, meant == dl::Op::Top ? "true or ⊤" : "false or ⊥")));
    } else if (spellings.size() > 1) {
      warnings_.push_back(
          source_.at(start, fmt::format("{} and {} are two letters, since case counts", name, spellings.front())));
    }
  }

  const Source& source_;
  Expressions& expressions_;
  Warnings& warnings_;
  std::string_view rest_;
  std::map<std::string, std::vector<std::string>> spellings_;  ///< Of the letters so far, by their lower case.
};

}  // namespace

Expr read_modal_formula(const Source& source, Expressions& expressions, Warnings& warnings) {
  return ModalParser(source, expressions, warnings).run();
}

}  // namespace elide
