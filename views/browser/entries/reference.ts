import { colourListings } from '../listing/colour.ts';

colourListings();
