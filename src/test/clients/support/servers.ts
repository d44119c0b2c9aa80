import { ADMIN_KEY } from './vitrine';

/** A running server, as tests reach it. The set-up leaves each one's address in a variable. */
class Server {
  constructor(private readonly variable: string) {}

  get url(): string {
    return process.env[this.variable] ?? '';
  }

  /** Sends an operation with the admin key, and throws if there is any error. */
  async ask<T>(query: string, variables?: object): Promise<T> {
    const response = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', Authorization: `Bearer ${ADMIN_KEY}` },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = (await response.json()) as { data: T; errors?: unknown };
    if (errors) {
      throw new Error(JSON.stringify(errors));
    }
    return data;
  }
}

/** Serves the demo's vehicles. */
export const demo = new Server('VITRINE_URL');

/** Serves the catalogs in `shop/`. */
export const shop = new Server('SHOP_URL');

/** What the server itself finds, to hold a client's answer against. */
export async function findVehicles(variables: object): Promise<{ totalCount: number; nodes: Vehicle[] }> {
  const { vehicles } = await demo.ask<{ vehicles: { totalCount: number; nodes: Vehicle[] } }>(
    `query ($filter: VehicleFilter, $orderBy: [VehicleOrder!], $first: Int, $offset: Int) {
      vehicles(filter: $filter, orderBy: $orderBy, first: $first, offset: $offset) {
        totalCount
        nodes { id model price color }
      }
    }`,
    variables,
  );
  return vehicles;
}

export async function addVehicle(vehicle: object): Promise<void> {
  await demo.ask('mutation ($input: VehicleInput!) { upsertVehicles(input: [$input]) { id } }', {
    input: { make: 'Made up', year: 2020, ...vehicle },
  });
}

interface Vehicle {
  id: string;
  model: string;
  price: number | null;
  color: string | null;
}
