-- Whether any of the identifiers is of the form that only a natural person is given.
create function is_personal(inn text, ogrn text, unp text) returns boolean language sql immutable parallel safe as $$
    select coalesce(length(inn) = 12 or length(ogrn) = 15 or unp !~ '^[0-9]', false)
$$;

-- An entity with the identifiers that a second person has approved. Either those or its present ones make it a sole trader.
create view published_entity as
select e.id, e.kind, e.name, e.industry, e.parent_id, e.duplicate_of,
       case when r.id is null then e.inn else r.inn end as inn,
       case when r.id is null then e.ogrn else r.ogrn end as ogrn,
       case when r.id is null then e.unp else r.unp end as unp,
       case when r.id is null then e.oktmo else r.oktmo end as oktmo,
       case when r.id is null then e.lei else r.lei end as lei,
       is_personal(e.inn, e.ogrn, e.unp) or is_personal(r.inn, r.ogrn, r.unp) as sole_trader
from entity e left join entity_revision r on (r.id, r.version) = (e.id, e.confirmed_version);

-- The list of ratings is read in the order of entities, and the feed in that of actions, whatever the filter.
create index entity_by_kind on entity (kind, id);
create index entity_by_industry on entity (industry, id) where industry is not null;
create index rating_by_methodology on rating (methodology, entity_id);
drop index rating_by_grade;
create index rating_by_grade on rating (grade, entity_id, methodology);
create index rating_action_by_methodology on rating_action (methodology, id);
create index rating_action_by_grade on rating_action (grade, methodology);
create index rating_action_by_type on rating_action (type, id);
