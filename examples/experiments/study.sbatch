#!/usr/bin/env bash
#SBATCH --job-name=elide
#SBATCH --array=1-4
#SBATCH --cpus-per-task=1
#SBATCH --output=elide-%A-%a.log
#
# Usage: sbatch [--array=1-N] study.sbatch RECORDS-FOLDER ARGUMENTS-OF-ELIDE-ORDERS...
# Each task runs one shard of the grid into a file of its own. Submit it again to resume. To repeat only some tasks, set
# SHARDS to the N of the first submission. Afterwards: elide orders RECORDS-FOLDER/*.jsonl
set -euo pipefail

records=$1
shift
mkdir -p "$records"
exec "${ELIDE:-elide}" orders "$@" --quiet --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_MAX}" --records "$records/$SLURM_ARRAY_TASK_ID.jsonl"
