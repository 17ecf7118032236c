export const HOME_EXAMPLE = 'site/home/forgotten.cpp';
