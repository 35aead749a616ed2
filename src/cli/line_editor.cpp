#include "src/cli/line_editor.hpp"

#include <algorithm>
#include <clocale>
#include <cstdio>
#include <new>

#include <fmt/format.h>
#include <histedit.h>

#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

constexpr int remembered_lines = 1000;

const char* step_prompt(EditLine* /*editor*/) { return "> "; }

EditLine* new_editor() {
  // All that Elide reads and writes is UTF-8, and libedit drops what the locale has no character for.
  static_cast<void>(std::setlocale(LC_CTYPE, "C.UTF-8"));  // NOLINT(concurrency-mt-unsafe): there is one thread.
  return el_init("elide", stdin, stdout, stderr);
}

std::string common_beginning(const Lines& words) {
  std::string common = words.front();
  for (const std::string& word : words) common.erase(std::ranges::mismatch(common, word).in1, common.end());
  while (common.size() < words.front().size() && is_continuation(words.front()[common.size()])) common.pop_back();
  return common;
}

}  // namespace

LineEditor::LineEditor(Completer completer)
    : completer_(std::move(completer)), history_(history_init(), history_end), editor_(new_editor(), el_end) {
  if (!history_ || !editor_) throw std::bad_alloc();
  HistEvent event{};
  history(history_.get(), &event, H_SETSIZE, remembered_lines);
  history(history_.get(), &event, H_SETUNIQUE, 1);
  EditLine* editor = editor_.get();
  el_set(editor, EL_CLIENTDATA, this);
  el_set(editor, EL_PROMPT, step_prompt);
  el_set(editor, EL_EDITOR, "emacs");
  el_set(editor, EL_SIGNAL, 1);
  el_set(editor, EL_HIST, history, history_.get());
  el_set(editor, EL_ADDFN, "complete", "Complete a command, a rule or a name", complete);
  el_set(editor, EL_BIND, "^I", "complete", nullptr);
  el_source(editor, nullptr);
}

std::optional<std::string> LineEditor::read_line() {
  int length = 0;
  const char* line = el_gets(editor_.get(), &length);
  if (line == nullptr) return std::nullopt;
  const std::string text(trimmed(line));
  if (HistEvent event{}; !text.empty()) history(history_.get(), &event, H_ENTER, text.c_str());
  return text;
}

unsigned char LineEditor::complete(EditLine* editor, int /*key*/) {
  LineEditor* self = nullptr;
  el_get(editor, EL_CLIENTDATA, &self);
  const LineInfo* state = el_line(editor);
  const std::string line(state->buffer, state->cursor);
  const Lines words = self->completer_(line);
  if (words.empty()) return CC_ERROR;
  const std::size_t typed = line.size() - (line.find_last_of(" \t") + 1);
  const std::string more = common_beginning(words).substr(typed) + (words.size() == 1 ? " " : "");
  if (!more.empty()) return el_insertstr(editor, more.c_str()) == 0 ? CC_REFRESH : CC_ERROR;
  static_cast<void>(std::fputs(fmt::format("\n{}\n", fmt::join(words, "  ")).c_str(), stdout));
  return CC_REDISPLAY;
}

}  // namespace elide
