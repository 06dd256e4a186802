-- Three tables follow from rating_action, so that no read of many ratings has to go through their histories:
-- rating_period, rating and grade_count. Triggers keep them, under the lock of the chain of actions.
select from chain_head for update;

-- Each state of a rating, as it is known now. It holds from action_date up to the day before next_date, which is
-- 'infinity' for the last one. A state that another replaced on its own day has no row. As in the table rating, a state
-- has expired once its valid_until has passed, whether or not that is recorded.
create view period_in_history as
select * from (
    select entity_id, methodology, action_date, next_date, status, grade, outlook, valid_until, withdrawal_ground,
           id as action_id,
           -- The assessment that the state rests on, and its edition.
           first_value(id) over since_assessment as assessment_id,
           first_value(edition_hash) over since_assessment as edition_hash
    from (select entity_id, methodology, action_date, ordinal, id, status, grade, outlook, valid_until,
                 withdrawal_ground, edition_hash,
                 lead(action_date, 1, 'infinity') over life as next_date,
                 count(edition_hash) over life as assessments
          from actions_in_force('infinity')
          window life as (partition by entity_id, methodology order by action_date, ordinal, id)) actions
    window since_assessment as (partition by entity_id, methodology, assessments order by action_date, ordinal, id)
) states
where action_date < next_date;

create table rating_period (
    entity_id         bigint not null,
    methodology       text   not null,
    action_date       date   not null,
    next_date         date   not null,
    status            text   not null,
    grade             text   not null,
    outlook           text,
    valid_until       date   not null,
    withdrawal_ground text,
    action_id         bigint not null,
    assessment_id     bigint not null,
    edition_hash      text
);

-- The profile of an action's assessment. Nothing here parses the evidence, so that no stored text can fail an insert
-- or this migration. The pattern cannot occur inside a JSON string, where quotes are escaped.
create function assessed_profile(evidence text) returns text language sql immutable parallel safe as $$
    select split_part(split_part(split_part(evidence, '"assessment":{"edition":', 2), ',"profile":"', 2), '"', 1)
$$;

alter table rating add edition_hash text, add profile text;

create view rating_in_periods as
select entity_id, methodology, status, grade, outlook, valid_until, withdrawal_ground, action_id, action_date,
       assessment_id, edition_hash,
       (select assessed_profile(evidence) from rating_action where id = assessment_id) as profile
from rating_period where next_date = 'infinity';

-- A rating that is recorded as active counts twice: under its entity's industry, and under '' for all industries.
create function industries_counted(industry text) returns setof text language sql immutable as $$
    select '' union all select industry where industry <> ''
$$;

create view grades_in_ratings as
select r.methodology, e.kind, counted as industry, r.grade, count(*) as ratings
from rating r join entity e on e.id = r.entity_id, industries_counted(e.industry) counted
where r.status = 'active'
group by 1, 2, 3, 4;

create table grade_count (
    methodology text   not null,
    kind        text   not null,
    industry    text   not null,
    grade       text   not null,
    ratings     bigint not null,
    primary key (methodology, kind, industry, grade)
);

create function count_grade(rated entity, state rating, change integer) returns void language plpgsql as $$
begin
    if state.status = 'active' then
        insert into grade_count as known
        select state.methodology, rated.kind, counted, state.grade, change from industries_counted(rated.industry) counted
        on conflict (methodology, kind, industry, grade) do update set ratings = known.ratings + change;
    end if;
end
$$;

-- A correction can change any part of a history, so the rating's periods are worked out anew. Those that are as they
-- were stay in place, which keeps the rows of one time close together.
create function keep_states() returns trigger language plpgsql as $$
declare
    periods constant rating_period[] := array(
        select cast(row(p.*) as rating_period) from period_in_history p
        where entity_id = new.entity_id and methodology = new.methodology);
    was     rating;
    is_now  rating;
    rated   entity;
begin
    delete from rating_period p where entity_id = new.entity_id and methodology = new.methodology and p <> all (periods);
    insert into rating_period select * from unnest(periods) on conflict do nothing;

    delete from rating where entity_id = new.entity_id and methodology = new.methodology returning * into was;
    insert into rating select * from rating_in_periods where entity_id = new.entity_id and methodology = new.methodology
    returning * into is_now;

    if (was.status, was.grade) is distinct from (is_now.status, is_now.grade) then
        select * into rated from entity where id = new.entity_id;
        perform count_grade(rated, was, -1), count_grade(rated, is_now, 1);
    end if;
    return null;
end
$$;
create trigger keep_states after insert on rating_action for each row execute function keep_states();

-- An amendment locks the chain of actions before it updates the entity, as an approval does before it appends. So all
-- changes of the counts take turns: none can deadlock with another, or count under an industry that is being replaced.
create function move_grades() returns trigger language plpgsql as $$
begin
    perform count_grade(old, r, -1), count_grade(new, r, 1) from rating r where entity_id = new.id;
    return null;
end
$$;
create trigger move_grades after update on entity for each row
    when ((old.kind, old.industry) is distinct from (new.kind, new.industry)) execute function move_grades();

-- Fills the three tables from the actions. Approvals wait for it, and reads go on.
create function rebuild_states() returns void language sql set work_mem = '64MB' as $$
    select from chain_head for update;
    delete from rating_period;
    insert into rating_period select * from period_in_history order by next_date;
    delete from rating;
    insert into rating select * from rating_in_periods order by entity_id;
    delete from grade_count;
    insert into grade_count select * from grades_in_ratings;
$$;

select rebuild_states();
alter table rating_period add primary key (entity_id, methodology, action_date);
create index rating_period_by_day on rating_period (methodology, next_date, action_date);

-- As before, from the periods.
create or replace function ratings_on(as_of date)
    returns table (entity_id bigint, methodology text, status text, grade text, outlook text, valid_until date,
                   withdrawal_ground text, action_id bigint, action_date date)
    language sql stable as $$
    select p.entity_id,
           p.methodology,
           case when p.valid_until < as_of then 'withdrawn' else p.status end,
           p.grade,
           case when p.valid_until >= as_of then p.outlook end,
           p.valid_until,
           coalesce(p.withdrawal_ground, case when p.valid_until < as_of then 'expired' end),
           p.action_id,
           p.action_date
    from rating_period p
    where p.action_date <= as_of and as_of < p.next_date
$$;

-- Peers are the latest ratings of one edition and profile.
create index rating_by_profile on rating (edition_hash, profile, assessment_id);

analyze rating_period, rating, grade_count;
