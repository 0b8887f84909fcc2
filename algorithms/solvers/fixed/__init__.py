"""Plans around the choices that a planner has already made."""
