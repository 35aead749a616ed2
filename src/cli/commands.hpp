/// The commands: the flags of each, and its work. Each throws an InputError for bad input, or for output that cannot
/// be written.
#pragma once

#include "src/cli/arguments.hpp"

namespace elide {

class Flags;

/// `elide forget`, and `elide PROBLEM.dl`.
void declare_forget(Flags& flags, Arguments& arguments);
ExitCode run_forget(const Arguments& arguments);

void declare_subset(Flags& flags, Arguments& arguments);
ExitCode run_subset(const Arguments& arguments);

void declare_convert(Flags& flags, Arguments& arguments);
ExitCode run_convert(const Arguments& arguments);

void declare_entails(Flags& flags, Arguments& arguments);
ExitCode run_entails(const Arguments& arguments);

void declare_consistent(Flags& flags, Arguments& arguments);
ExitCode run_consistent(const Arguments& arguments);

void declare_classify(Flags& flags, Arguments& arguments);
ExitCode run_classify(const Arguments& arguments);

void declare_verify(Flags& flags, Arguments& arguments);
ExitCode run_verify(const Arguments& arguments);

void declare_diff(Flags& flags, Arguments& arguments);
ExitCode run_diff(const Arguments& arguments);

void declare_module(Flags& flags, Arguments& arguments);
ExitCode run_module(const Arguments& arguments);

void declare_abduce(Flags& flags, Arguments& arguments);
ExitCode run_abduce(const Arguments& arguments);

void declare_orders(Flags& flags, Arguments& arguments);
ExitCode run_orders(const Arguments& arguments);

void declare_step(Flags& flags, Arguments& arguments);
ExitCode run_step(const Arguments& arguments);

void declare_check(Flags& flags, Arguments& arguments);
ExitCode run_check(const Arguments& arguments);

void declare_correspond(Flags& flags, Arguments& arguments);
ExitCode run_correspond(const Arguments& arguments);

/// The two halves of `elide orders`.
ExitCode run_order_study(const Arguments& arguments);
ExitCode run_experiment(const Arguments& arguments);

}  // namespace elide
