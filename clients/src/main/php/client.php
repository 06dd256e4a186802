<?php
// Scores, reads a typed error and looks up a rating with PHP's SoapClient.
declare(strict_types=1);

$url = getenv('ESG_URL');
$options = ['features' => SOAP_SINGLE_ELEMENT_ARRAYS, 'compression' => SOAP_COMPRESSION_ACCEPT | SOAP_COMPRESSION_GZIP | 5];
$request = ['methodology' => 'nkr', 'profile' => 'government', 'answer' => [
    ['id' => 'e.spending', 'option' => 'steady-improvement'],
    ['id' => 'e.green-procurement', 'yesNo' => true],
    ['id' => 's.access', 'option' => 'some-lack'],
    ['id' => 's.invests-in-infrastructure', 'yesNo' => true],
    ['id' => 'g.compliance', 'option' => 'compliant'],
    ['id' => 'g.digital-services', 'yesNo' => true],
]];

$scoring = new SoapClient("$url/ws/v1/scoring?wsdl", $options);
echo 'score ', $scoring->score($request)->result->grade, "\n";

try {
    $request['answer'][] = ['id' => 'nonsense', 'yesNo' => true];
    $scoring->score($request);
} catch (SoapFault $fault) {
    // The detail is not typed by the WSDL, so a single error is no array.
    $errors = $fault->detail->Refusal->error;
    $error = is_array($errors) ? $errors[0] : $errors;
    echo "error $error->id $error->code\n";
}

$account = ['login' => getenv('ESG_USER'), 'password' => getenv('ESG_PASSWORD')];
$ratings = new SoapClient("$url/ws/v1/ratings?wsdl", $options + $account);
echo 'rating ', $ratings->lookUp(['language' => 'en', 'inn' => getenv('ESG_INN')])->rating[0]->grade, "\n";
