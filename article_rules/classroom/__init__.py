"""From checked essays to a lesson: exercises for the learner, a report for the teacher."""
