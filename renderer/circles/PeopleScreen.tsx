import { KeyRound, Lock, MessageSquare, SearchX, Users } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { PersonSummary } from '../../shared/circles/views.ts';
import { plainName } from '../../shared/identity/plain-name.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { Initial } from '../../ui/design/Emblem.tsx';
import { EmptyState } from '../../ui/design/EmptyState.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { SearchField } from '../../ui/design/SearchField.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { Tile, Tiles } from '../../ui/design/Tile.tsx';
import { Query } from '../app/Query.tsx';
import { openPerson } from '../app/navigation.ts';
import { JoinButton } from './Join.tsx';
import { PersonTags } from './PersonTags.tsx';
import { PhonePageButton } from './PhonePage.tsx';

/** A shorter list is quicker to read than to search. */
const SEARCH_FROM = 7;

function List({ people }: { people: PersonSummary[] }): ReactNode {
  const [search, setSearch] = useState('');
  if (people.length === 0) {
    return <EmptyState icon={Users} title={t('people.none.title')} body={t('people.none.body')} />;
  }
  const found = people.filter(({ name }) => plainName(name).includes(plainName(search)));
  return (
    <>
      {people.length >= SEARCH_FROM && (
        <SearchField
          label={t('people.search')}
          value={search}
          onChange={setSearch}
          maxLength={INPUT_LIMITS.name}
        />
      )}
      {found.length === 0 ? (
        <EmptyState icon={SearchX} title={t('people.noMatch.title')} body={t('people.noMatch.body')} />
      ) : (
        <Tiles>
          {found.map((person) => (
            <Tile
              key={person.id}
              emblem={<Initial name={person.name} />}
              title={person.name}
              hint={person.level === null ? undefined : t('people.members', { count: person.members })}
              tags={
                <>
                  {person.waiting > 0 && (
                    <Tag tone="accent" icon={KeyRound}>
                      {t('people.waiting', { count: person.waiting })}
                    </Tag>
                  )}
                  {person.unread > 0 && (
                    <Tag tone="accent" icon={MessageSquare}>
                      {t('people.unread', { count: person.unread })}
                    </Tag>
                  )}
                  {person.lockedOut && (
                    <Tag tone="caution" icon={Lock}>
                      {t('people.lockedOut')}
                    </Tag>
                  )}
                  <PersonTags person={person} />
                </>
              }
              onPress={() => openPerson(person.id)}
            />
          ))}
        </Tiles>
      )}
    </>
  );
}

export function PeopleScreen(): ReactNode {
  return (
    <Page
      title={t('people.title')}
      description={t('people.body')}
      action={
        <Row gap={2}>
          <PhonePageButton />
          <JoinButton variant="primary" />
        </Row>
      }
    >
      <Query action="people.list" input={{}}>
        {(people) => <List people={people} />}
      </Query>
    </Page>
  );
}
