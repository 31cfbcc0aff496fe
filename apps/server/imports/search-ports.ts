import { portChoices } from '#ports';
import { type Asked, Handles } from '../platform/http/routes.js';

@Handles('searchPorts')
export class SearchPorts {
  execute({ query: { search } }: Asked<'searchPorts'>) {
    return { ...portChoices(search), next: null };
  }
}
