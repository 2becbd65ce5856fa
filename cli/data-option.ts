import { Option } from 'commander';

/** For every command that uses the store. */
export function dataOption(): Option {
  return new Option('--data <dir>', 'the data folder (default: $TREEGRADE_DATA, or ./data)');
}
