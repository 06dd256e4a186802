-- The list of work looks among the few ratings that an incident once decided, for any that overlook it.
create index rating_action_triggered on rating_action (entity_id, methodology) where effect = 'triggered';
