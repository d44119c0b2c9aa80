CREATE EXTENSION pg_trgm;

CREATE TABLE items (
  id integer NOT NULL,
  name text NOT NULL,
  brand text COLLATE "C" NOT NULL,
  description text NOT NULL,
  category text COLLATE "C" NOT NULL,
  department text COLLATE "C" NOT NULL,
  tags text[] COLLATE "C" NOT NULL,
  color text COLLATE "C" NOT NULL,
  seller text COLLATE "C" NOT NULL,
  price numeric(12, 2) NOT NULL,
  rating integer NOT NULL,
  popularity integer NOT NULL,
  stock integer NOT NULL,
  words tsvector GENERATED ALWAYS AS (
    setweight(to_tsvector('simple', name), 'A')
      || setweight(to_tsvector('simple', brand), 'B')
      || to_tsvector('simple', description)
  ) STORED
);
